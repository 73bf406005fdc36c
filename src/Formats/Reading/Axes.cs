namespace EuclideanMatching.Formats;

/// <summary>Where a table's coordinates are, and how they are measured.</summary>
/// <param name="Columns">The column of each axis. On the sphere: latitude, then longitude.</param>
/// <param name="Metric">The metric.</param>
/// <param name="Latitude">Which of two axes is the latitude, or −1 if the coordinates are not degrees.</param>
internal sealed record Axes(int[] Columns, Metric Metric, int Latitude)
{
    public int Count => Columns.Length;

    public bool AreDegrees => Latitude >= 0;

    /// <summary>Whether each axis is one column of numbers, so that the fast path can read it.</summary>
    public bool ArePlainColumns { get; init; } = true;

    public bool Uses(int column)
    {
        foreach (int used in Columns)
        {
            if (used == column)
                return true;
        }
        return false;
    }

    /// <summary>The largest magnitude on an axis.</summary>
    public double Bound(int axis) => Metric == Metric.Euclidean ? PointSet.MaxCoordinate : axis == Latitude ? 90 : 360;
}
