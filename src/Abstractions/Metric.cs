namespace EuclideanMatching;

/// <summary>How the distance between two points is measured.</summary>
public enum Metric
{
    /// <summary>The straight line, in any number of dimensions.</summary>
    Euclidean,

    /// <summary>Kilometres along a sphere of radius <see cref="PointSet.EarthRadiusKilometres"/>.</summary>
    GreatCircle,
}
