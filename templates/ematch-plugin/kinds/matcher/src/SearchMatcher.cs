using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using EuclideanMatching;
using Microsoft.Extensions.DependencyInjection;

namespace MyPlugin;

public sealed class SearchSettings
{
    [Description("The largest cell that is searched. A larger one goes to blossom.")]
    [Range(0, 14)]
    public int MaxPoints { get; set; } = 8;
}

[Component("my-plugin", "Tries every matching of a small cell.", Settings = typeof(SearchSettings))]
public sealed class SearchMatcher(SearchSettings settings, [FromKeyedServices("blossom")] IExactMatcher blossom) : IExactMatcher
{
    public Matching Match(PointSet points, MatchingContext context) => points.Count > settings.MaxPoints
        ? blossom.Match(points, context)
        : Matching.FromPairs(points.Count, AllMatchings([.. Enumerable.Range(0, points.Count)])
            .MinBy(pairs => pairs.Sum(pair => points.Distance(pair.A, pair.B)))!);

    private static IEnumerable<(int A, int B)[]> AllMatchings(int[] open)
    {
        if (open.Length < 2)
            return [[]];
        int[] others = open[1..];
        IEnumerable<(int A, int B)[]> withFirst =
            from mate in others
            from rest in AllMatchings([.. others.Where(point => point != mate)])
            select rest.Append((open[0], mate)).ToArray();
        // Of an odd count, the first point may be the one that is left out.
        return open.Length % 2 == 0 ? withFirst : withFirst.Concat(AllMatchings(others));
    }
}
