namespace EuclideanMatching.Experiments;

/// <summary>The points of one of the user's inputs as plain data, for a process that cannot see the file.</summary>
public sealed record InputPoints(double[] Coordinates, int Dimensions, Metric Metric)
{
    public int Count => Coordinates.Length / Dimensions;

    internal PointSet ToPointSet() =>
        Metric == Metric.GreatCircle ? PointSet.FromUnitVectors(Coordinates) : new PointSet(Coordinates, Dimensions);
}
