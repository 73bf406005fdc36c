namespace EuclideanMatching;

/// <summary>The trigonometry behind <see cref="Metric.GreatCircle"/>.</summary>
internal static class Sphere
{
    /// <summary>Works in half turns, so that 180° E and 180° W, or all longitudes at a pole, give the very same vector.</summary>
    public static void ToUnitVector(double latitude, double longitude, Span<double> vector)
    {
        (double sinLatitude, double cosLatitude) = double.SinCosPi(latitude / 180);
        (double sinLongitude, double cosLongitude) = double.SinCosPi(Math.IEEERemainder(longitude, 360) / 180);
        // Adding zero turns a negative zero into a positive one.
        vector[0] = cosLatitude * cosLongitude + 0.0;
        vector[1] = cosLatitude * sinLongitude + 0.0;
        vector[2] = sinLatitude + 0.0;
    }

    /// <summary>Unlike the arc sine of the chord, this form is as precise for antipodes as for neighbours.</summary>
    public static double Kilometres(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double apart = Length(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
        double together = Length(a[0] + b[0], a[1] + b[1], a[2] + b[2]);
        return 2 * PointSet.EarthRadiusKilometres * Math.Atan2(apart, together);
    }

    /// <summary>Lambert's azimuthal equal-area projection about the mean direction, with north up.</summary>
    public static double[] EqualAreaMap(ReadOnlySpan<double> vectors)
    {
        double meanX = 0, meanY = 0, meanZ = 0;
        for (int at = 0; at < vectors.Length; at += 3)
            (meanX, meanY, meanZ) = (meanX + vectors[at], meanY + vectors[at + 1], meanZ + vectors[at + 2]);
        double fromAxis = Length(meanX, meanY, 0);
        (double cosLongitude, double sinLongitude) = Direction(meanX, meanY);
        (double cosLatitude, double sinLatitude) = Direction(fromAxis, meanZ);

        var map = new double[vectors.Length / 3 * 2];
        for (int point = 0; point < vectors.Length / 3; point++)
        {
            double x = vectors[3 * point], y = vectors[3 * point + 1], z = vectors[3 * point + 2];
            double east = cosLongitude * y - sinLongitude * x, outward = cosLongitude * x + sinLongitude * y;
            double north = cosLatitude * z - sinLatitude * outward, up = cosLatitude * outward + sinLatitude * z;
            double chord = PointSet.EarthRadiusKilometres * Length(east, north, up - 1);
            (double towardsEast, double towardsNorth) = Direction(east, north);
            map[2 * point] = chord * towardsEast;
            map[2 * point + 1] = chord * towardsNorth;
        }
        return map;
    }

    private static (double X, double Y) Direction(double x, double y)
    {
        double length = Length(x, y, 0);
        return length > 0 ? (x / length, y / length) : (1, 0);
    }

    private static double Length(double x, double y, double z) => Math.Sqrt(x * x + y * y + z * z);
}
