namespace EuclideanMatching.Formats;

/// <summary>One row of a file of pairs, unchecked.</summary>
/// <param name="rowA">The first point's row number, from 1.</param>
/// <param name="rowB">The second point's, or null if the first is left out.</param>
public readonly struct PairRow(int rowA, int? rowB)
{
    /// <summary>The first point's row number, from 1.</summary>
    public int RowA { get; } = rowA;

    /// <summary>The second point's row number, or null if the first is left out.</summary>
    public int? RowB { get; } = rowB;
}
