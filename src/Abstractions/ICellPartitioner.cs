namespace EuclideanMatching;

/// <summary>Cuts the points into cells, each of which is then matched on its own.</summary>
public interface ICellPartitioner
{
    /// <summary>Returns disjoint cells. One instance serves many calls, also at the same time.</summary>
    Partition Partition(PointSet points, MatchingContext context);
}
