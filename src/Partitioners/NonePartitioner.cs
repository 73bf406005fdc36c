namespace EuclideanMatching.Partitioners;

/// <summary>Makes no cell, so every point reaches the finisher.</summary>
[Component("none", "No cell: every point goes to the finisher.")]
public sealed class NonePartitioner : IUndividedPartitioner
{
    bool IUndividedPartitioner.MakesCell => false;

    /// <inheritdoc/>
    public Partition Partition(PointSet points, MatchingContext context) => EuclideanMatching.Partition.Empty;
}
