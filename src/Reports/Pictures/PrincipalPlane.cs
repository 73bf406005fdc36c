namespace EuclideanMatching.Reports.Pictures;

/// <summary>Points seen along their first two principal components: the flat view that keeps the most of their spread.</summary>
/// <param name="Spots">Each point's position, in the input's units from the points' mean.</param>
/// <param name="Share">The part of the total variance that the view holds.</param>
internal sealed record PrincipalPlane(Spot[] Spots, double Share)
{
    /// <summary>About how many coordinates choose the directions. The share is always that of all the points.</summary>
    private const int SampleSize = 400_000;
    private const int LeastSampledPoints = 500;
    private const int MostRounds = 100;

    public static PrincipalPlane Of(PointSet points)
    {
        int dimensions = points.Dimensions;
        (double[] centred, double unit) = Centre(points);
        double[] across = Widest(centred, dimensions, new double[dimensions]), up = Widest(centred, dimensions, across);
        var spots = new Spot[points.Count];
        double held = 0, total = Dot(centred, centred);
        for (int point = 0; point < spots.Length; point++)
        {
            ReadOnlySpan<double> offset = centred.AsSpan(point * dimensions, dimensions);
            double x = Dot(offset, across), y = Dot(offset, up);
            held += x * x + y * y;
            spots[point] = new Spot(x * unit, y * unit);
        }
        return new PrincipalPlane(spots, total > 0 ? Math.Min(1, held / total) : 1);
    }

    /// <summary>The offsets from the mean, in a unit that keeps their squares within a double's range.</summary>
    private static (double[] Offsets, double Unit) Centre(PointSet points)
    {
        ReadOnlySpan<double> coordinates = points.Coordinates;
        int dimensions = points.Dimensions;
        double[] offsets = new double[coordinates.Length], mean = new double[dimensions];
        double unit = double.Epsilon;
        for (int at = 0; at < offsets.Length; at++)
        {
            offsets[at] = coordinates[at] - coordinates[at % dimensions];
            mean[at % dimensions] += offsets[at] / points.Count;
            unit = Math.Max(unit, Math.Abs(offsets[at]));
        }
        for (int at = 0; at < offsets.Length; at++)
            offsets[at] = (offsets[at] - mean[at % dimensions]) / unit;
        return (offsets, unit);
    }

    /// <summary>By power iteration, the direction of most variance at right angles to the one already taken.</summary>
    private static double[] Widest(double[] offsets, int dimensions, double[] taken)
    {
        int count = offsets.Length / dimensions;
        int stride = Math.Max(1, Math.Min(offsets.Length / SampleSize, count / LeastSampledPoints));
        // A start with no pattern, and another for each component, so that none begins at right angles to its goal.
        var direction = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++)
            direction[axis] = Math.Sin((axis + 1) * (axis + 1 + Dot(taken, taken)));
        Straighten(direction, taken);
        double variance = 0;
        for (int round = 0; round < MostRounds; round++)
        {
            var next = new double[dimensions];
            for (int point = 0; point < count; point += stride)
            {
                ReadOnlySpan<double> offset = offsets.AsSpan(point * dimensions, dimensions);
                Add(next, offset, Dot(offset, direction));
            }
            double reached = Straighten(next, taken);
            if (reached <= variance * (1 + 1e-9))
                break;
            (direction, variance) = (next, reached);
        }
        return direction;
    }

    /// <summary>Makes a unit vector at right angles to the other, with its largest part positive. Gives its old length.</summary>
    private static double Straighten(double[] vector, double[] other)
    {
        // Twice, because for points on a line the first pass leaves only its own rounding errors.
        Add(vector, other, -Dot(vector, other));
        Add(vector, other, -Dot(vector, other));
        double length = Math.Sqrt(Dot(vector, vector)), largest = 0;
        if (length < 1e-12)
            return 0;
        foreach (double part in vector)
            largest = Math.MaxMagnitude(largest, part);
        for (int axis = 0; axis < vector.Length; axis++)
            vector[axis] /= Math.CopySign(length, largest);
        return length;
    }

    private static void Add(double[] sum, ReadOnlySpan<double> vector, double times)
    {
        for (int axis = 0; axis < sum.Length; axis++)
            sum[axis] += times * vector[axis];
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int at = 0; at < a.Length; at++)
            sum += a[at] * b[at];
        return sum;
    }
}
