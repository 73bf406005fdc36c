using System.Globalization;

namespace EuclideanMatching.Host;

/// <summary>Numbers and lists as the commands say them.</summary>
internal static class Wording
{
    public static string Count(long count, string noun) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A distance in the input's units.</summary>
    public static string Distance(double distance, PointSet points, string format = "G12") =>
        distance.ToString(format, CultureInfo.InvariantCulture) + (points.Metric == Metric.GreatCircle ? " km" : "");

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IReadOnlyList<string> items, int most) =>
        items.Count <= most ? string.Join(", ", items) : $"{string.Join(", ", items.Take(most))} and {items.Count - most} more";
}
