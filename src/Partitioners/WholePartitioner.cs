namespace EuclideanMatching.Partitioners;

/// <summary>Makes one cell, so the matcher sees every point and the result is the optimum.</summary>
[Component("whole", "One cell that holds every point.")]
public sealed class WholePartitioner : IUndividedPartitioner
{
    bool IUndividedPartitioner.MakesCell => true;

    /// <inheritdoc/>
    public Partition Partition(PointSet points, MatchingContext context)
    {
        ArgumentNullException.ThrowIfNull(points);
        return new Partition([.. Enumerable.Range(0, points.Count)], [0, points.Count]);
    }
}
