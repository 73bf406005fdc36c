namespace EuclideanMatching.Geometry;

/// <summary>The smallest box along the axes that holds some points.</summary>
public sealed class BoundingBox
{
    private readonly double[] low;
    private readonly double[] high;

    private BoundingBox(int dimensions) => (low, high) = (new double[dimensions], new double[dimensions]);

    /// <summary>The lowest coordinate on each axis.</summary>
    public ReadOnlySpan<double> Low => low;

    /// <summary>The highest coordinate on each axis.</summary>
    public ReadOnlySpan<double> High => high;

    /// <summary>The first of the axes along which the box is longest.</summary>
    public int LongestAxis
    {
        get
        {
            int longest = 0;
            for (int axis = 1; axis < low.Length; axis++)
            {
                if (Side(axis) > Side(longest))
                    longest = axis;
            }
            return longest;
        }
    }

    /// <summary>The side of the bounding square or cube.</summary>
    public double LongestSide => Side(LongestAxis);

    /// <summary>The box of the points' coordinates. That of no points is the origin.</summary>
    public static BoundingBox Of(PointSet points)
    {
        ArgumentNullException.ThrowIfNull(points);
        var box = new BoundingBox(points.Dimensions);
        if (points.Count == 0)
            return box;
        ReadOnlySpan<double> coordinates = points.Coordinates;
        Span<double> low = box.low, high = box.high;
        points[0].CopyTo(low);
        points[0].CopyTo(high);
        for (int start = 0; start < coordinates.Length; start += low.Length)
        {
            for (int axis = 0; axis < low.Length; axis++)
            {
                double value = coordinates[start + axis];
                if (value < low[axis])
                    low[axis] = value;
                if (value > high[axis])
                    high[axis] = value;
            }
        }
        return box;
    }

    /// <summary>The length of the box along one axis.</summary>
    public double Side(int axis) => high[axis] - low[axis];
}
