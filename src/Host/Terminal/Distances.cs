using System.Globalization;

namespace EuclideanMatching.Host;

internal static class Distances
{
    /// <summary>A distance in the input's units.</summary>
    public static string Format(double distance, PointSet points, string format = "G12") =>
        distance.ToString(format, CultureInfo.InvariantCulture) + (points.Metric == Metric.GreatCircle ? " km" : "");
}
