namespace EuclideanMatching.Formats;

/// <summary>The numbers and ids of a table, before they are points.</summary>
internal sealed record RawTable(Reading? Reading, double[] Coordinates, IdList? Ids, long SkippedCount,
    IReadOnlyList<string> Skipped)
{
    public static RawTable Empty => new(null, [], null, 0, []);

    public int Count => Reading is null ? 0 : Coordinates.Length / Reading.Axes.Count;
}
