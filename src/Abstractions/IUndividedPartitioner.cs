namespace EuclideanMatching;

/// <summary>
/// A partitioner that never divides the points: one call of the matcher, or of the finisher, gets them all.
/// Each partition is checked against this promise.
/// </summary>
public interface IUndividedPartitioner : ICellPartitioner
{
    /// <summary>True if one cell holds every point, for the matcher. False if no cell holds any.</summary>
    bool MakesCell { get; }
}
