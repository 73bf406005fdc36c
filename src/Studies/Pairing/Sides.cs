namespace EuclideanMatching.Studies;

/// <summary>The two values of <see cref="Study.Between"/>: the smaller first, or of equals the one that sorts last.</summary>
/// <param name="Names">Their labels.</param>
/// <param name="OfPoint">Each point's side, 0 or 1.</param>
internal sealed record Sides((string First, string Second) Names, int[] OfPoint)
{
    public static Sides? Of(Levels? between)
    {
        if (between?.Names is not [string low, string high])
            return null;
        int[] levels = between.OfPoint;
        return 2 * levels.AsSpan().Count(0) < levels.Length
            ? new Sides((low, high), levels)
            : new Sides((high, low), Array.ConvertAll(levels, level => 1 - level));
    }
}
