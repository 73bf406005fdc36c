using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>The integer cost of a pair at a certificate's scale, and what rounding to it can hide.</summary>
internal sealed class RoundedCosts(PointSet points, int exponent)
{
    /// <summary>No scaled distance may exceed this, so that costs stay far from overflow.</summary>
    private const double MaxScaledDistance = 1L << 58;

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

    public bool Coincide(int a, int b)
    {
        ReadOnlySpan<double> from = points[a], to = points[b];
        for (int axis = 0; axis < from.Length; axis++)
        {
            if (from[axis] != to[axis])
                return false;
        }
        return true;
    }

    /// <summary>
    /// Some points' coordinates at this scale, which changes no digit. A constant axis, which may hold a huge value,
    /// becomes 0. Rejects a scale at which a cost among these points could overflow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ScaledCoordinates(int[] chosen)
    {
        int dimensions = points.Dimensions;
        var scaled = new double[chosen.Length * dimensions];
        double squaredDiagonal = 0;
        for (int axis = 0; axis < dimensions && chosen.Length > 0; axis++)
        {
            double least = double.MaxValue, most = double.MinValue;
            foreach (int point in chosen)
                (least, most) = (double.MinNative(least, points[point][axis]), double.MaxNative(most, points[point][axis]));
            squaredDiagonal += Math.Pow(Scale(most - least), 2);
            for (int at = 0; at < chosen.Length && least < most; at++)
                scaled[at * dimensions + axis] = Scale(points[chosen[at]][axis]);
        }
        // An arc is less than twice its chord.
        double longest =
            Math.Sqrt(squaredDiagonal) * (points.Metric == Metric.Euclidean ? 1 : 2 * PointSet.EarthRadiusKilometres);
        return longest <= MaxScaledDistance
            ? scaled
            : throw new RejectedException($"The certificate's scale is too fine for these points: costs could overflow.");
    }

    /// <summary>
    /// Flooring only shortens other matchings, so one of them can win by no more than flooring took from this one, plus
    /// the error of the distances in both, plus the tolerance in both.
    /// </summary>
    public double RoundingBound(ReadOnlySpan<int> mates)
    {
        // Two points have no other matching.
        if (mates.Length <= 2)
            return 0;
        double scaledLoss = 0, scaledLength = 0, lostWhole = 0;
        for (int point = 0; point < mates.Length; point++)
        {
            int mate = mates[point];
            if (mate <= point || Coincide(point, mate))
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
        double bound = Math.ScaleB(scaledBound, -Math.Max(exponent, -int.MaxValue)) + lostWhole;
        // The factor covers the error of these sums themselves.
        return bound * (1 + (mates.Length + roundoffs) * Roundoff);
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
