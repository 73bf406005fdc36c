using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using EuclideanMatching;
using EuclideanMatching.Geometry;
using Microsoft.Extensions.Logging;

namespace MyPlugin;

public sealed class SwapSettings
{
    [Description("How many of a point's nearest neighbours are tried as its partner.")]
    [Range(1, 100)]
    public int Neighbours { get; set; } = 8;
}

[Component("my-plugin", "Exchanges partners between neighbouring pairs, in one pass.", Settings = typeof(SwapSettings))]
public sealed partial class SwapImprover(SwapSettings settings, ILogger<SwapImprover> logger) : IImprover
{
    public Matching Improve(PointSet points, Matching matching, MatchingContext context)
    {
        int[] mates = matching.Mates.ToArray();
        HashSet<int> forced = [.. context.Rules.Forced.ToArray().SelectMany(pair => new[] { pair.A, pair.B })];
        var index = new PointIndex(points);
        int swaps = 0;
        for (int a = 0; a < points.Count; a++)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            foreach (int c in index.Nearest(a, settings.Neighbours))
            {
                // The pairs a-b and c-d may become a-c and b-d.
                int b = mates[a], d = mates[c];
                if (b == Matching.Unmatched || d == Matching.Unmatched || b == c || forced.Contains(a) || forced.Contains(c))
                    continue;
                if (points.Distance(a, c) + points.Distance(b, d) < 0.999999 * (points.Distance(a, b) + points.Distance(c, d))
                    && context.Rules.Allows(points, a, c) && context.Rules.Allows(points, b, d))
                {
                    (mates[a], mates[c], mates[b], mates[d]) = (c, a, d, b);
                    swaps++;
                }
            }
        }
        LogSwaps(logger, swaps);
        return new Matching(mates);
    }

    [LoggerMessage(LogLevel.Debug, "Made {Swaps} swaps.")]
    private static partial void LogSwaps(ILogger logger, int swaps);
}
