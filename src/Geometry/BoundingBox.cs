namespace EuclideanMatching.Geometry;

/// <summary>The smallest box along the axes that holds some points.</summary>
public sealed class BoundingBox
{
    /// <summary>A block stays in cache while one axis after another is read.</summary>
    private const int PointsPerBlock = 512;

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
        points[0].CopyTo(box.low);
        points[0].CopyTo(box.high);
        for (ReadOnlySpan<double> rest = points.Coordinates; !rest.IsEmpty;)
        {
            int length = (int)Math.Min(rest.Length, (long)PointsPerBlock * points.Dimensions);
            box.Include(rest[..length]);
            rest = rest[length..];
        }
        return box;
    }

    /// <summary>The length of the box along one axis.</summary>
    public double Side(int axis) => high[axis] - low[axis];

    private void Include(ReadOnlySpan<double> coordinates)
    {
        int dimensions = low.Length;
        for (int axis = 0; axis < dimensions; axis++)
        {
            double least = low[axis], most = high[axis];
            for (int at = axis; at < coordinates.Length; at += dimensions)
            {
                if (coordinates[at] < least)
                    least = coordinates[at];
                if (coordinates[at] > most)
                    most = coordinates[at];
            }
            (low[axis], high[axis]) = (least, most);
        }
    }
}
