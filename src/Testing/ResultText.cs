namespace EuclideanMatching.Testing;

/// <summary>A component's whole result as text. Snapshots hold digests of it, so it must never change.</summary>
internal static class ResultText
{
    public static string Cells(Partition partition) =>
        string.Join(" | ", Enumerable.Range(0, partition.CellCount).Select(cell => string.Join(' ', partition[cell].ToArray())));

    public static string Pairs(Matching matching) => string.Join(' ', matching.Pairs.Select(pair => $"{pair.A}-{pair.B}"));
}
