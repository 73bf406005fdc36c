using EuclideanMatching.Reports.Html;

namespace EuclideanMatching.Reports.Pictures;

/// <summary>Points of one colour: those of one side, or all of them, with no name.</summary>
internal sealed record Side(string? Name, string Colour, int[] Points)
{
    /// <summary>Sides are told apart only if each can have a colour of its own.</summary>
    public static Side[] Of(Subject subject)
    {
        IEnumerable<int> points = Enumerable.Range(0, subject.Points.Count);
        ReadOnlyMemory<int> labels = subject.Rules.Between;
        ILookup<int, int> sides = points.ToLookup(point => labels.IsEmpty ? 0 : labels.Span[point]);
        return sides.Count < 2 || sides.Count > Palette.Sides.Length
            ? [new Side(null, Palette.Point, [.. points])]
            : [.. sides.Select((side, at) => new Side(
                subject.SideNames.ElementAtOrDefault(side.Key) ?? $"side {at + 1}", Palette.Sides[at], [.. side]))];
    }

    /// <summary>The items of a report's legend.</summary>
    public static IEnumerable<Markup> Swatches(Side[] sides) => sides.Where(side => side.Name is not null).Select((side, at) =>
        Markup.Of($"""<li><i class="side side-{Wording.Count(at)}"></i><bdi>{side.Name!}</bdi></li>"""));
}
