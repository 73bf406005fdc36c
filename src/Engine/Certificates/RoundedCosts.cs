namespace EuclideanMatching;

/// <summary>The integer cost of a pair at a certificate's scale, and what rounding to it can hide.</summary>
internal sealed class RoundedCosts(PointSet points, int exponent)
{
    /// <summary>No scaled distance may exceed this, so that costs stay far from overflow.</summary>
    public const double MaxScaledDistance = 1L << 58;

    /// <summary>The relative error of one operation on doubles.</summary>
    private const double Roundoff = 1.0 / (1L << 53);

    /// <summary>How far two platforms' trigonometry may disagree about one arc.</summary>
    private const double TrigonometryKilometres = PointSet.EarthRadiusKilometres / (1L << 48);

    /// <summary>How far a slack may stray from where it should be: not at all, but on the sphere.</summary>
    public long Tolerance { get; } = points.Metric == Metric.Euclidean
        ? 0
        : 2 * (long)Math.Clamp(Math.Ceiling(Math.ScaleB(TrigonometryKilometres, exponent)), 1, MaxScaledDistance);

    public double Scale(double value) => Math.ScaleB(value, exponent);

    public long Cost(int a, int b) => 2 * (long)ScaledDistance(a, b);

    /// <summary>
    /// Flooring only shortens other matchings, so one of them can win by no more than flooring took from this one, plus
    /// the error of the distances in both, plus the tolerance in both.
    /// </summary>
    public double RoundingBound(ReadOnlySpan<int> mates)
    {
        double scaledLoss = 0, scaledLength = 0, lostWhole = 0;
        for (int point = 0; point < mates.Length; point++)
        {
            int mate = mates[point];
            if (mate <= point || points[point].SequenceEqual(points[mate]))
                continue;
            double scaled = ScaledDistance(point, mate);
            if (!(scaled <= MaxScaledDistance))
                return double.PositiveInfinity;
            // Below one unit the scaled distance may have underflowed, so take the true one.
            if (scaled < 1)
                lostWhole += points.Distance(point, mate);
            else
                scaledLoss += scaled - Math.Floor(scaled);
            scaledLoss += Tolerance;
            scaledLength += scaled;
        }
        int roundoffs = points.Metric == Metric.Euclidean ? points.Dimensions + 6 : 32;
        double scaledBound = scaledLoss + roundoffs * Roundoff * scaledLength;
        // The last factor covers the error of these sums themselves.
        return (Math.ScaleB(scaledBound, -Math.Max(exponent, -int.MaxValue)) + lostWhole) * (1 + (mates.Length + roundoffs) * Roundoff);
    }

    private double ScaledDistance(int a, int b)
    {
        if (points.Metric == Metric.GreatCircle)
            return Scale(points.Distance(a, b));
        ReadOnlySpan<double> from = points[a], to = points[b];
        double sum = 0;
        for (int axis = 0; axis < from.Length; axis++)
        {
            double difference = Scale(from[axis] - to[axis]);
            sum += difference * difference;
        }
        return Math.Sqrt(sum);
    }
}
