using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>The integer cost of a pair at a certificate's scale, and what rounding to it can hide.</summary>
internal sealed class RoundedCosts(PointSet points, int exponent)
{
    /// <summary>No matched pair's scaled distance may exceed this, so that costs stay far from overflow.</summary>
    private const double MaxScaledDistance = 1L << 58;

    /// <summary>The relative error of one operation on doubles.</summary>
    public const double Roundoff = 1.0 / (1L << 53);

    /// <summary>How far two platforms' trigonometry may disagree about one arc.</summary>
    private const double TrigonometryKilometres = PointSet.EarthRadiusKilometres / (1L << 48);

    /// <summary>How far a slack may stray from where it should be: not at all, but on the sphere.</summary>
    public long Tolerance { get; } = points.Metric == Metric.Euclidean
        ? 0
        : 2 * (long)Math.Clamp(Math.Ceiling(Math.ScaleB(TrigonometryKilometres, exponent)), 1, MaxScaledDistance);

    private int Roundoffs => points.Metric == Metric.Euclidean ? points.Dimensions + 6 : 32;

    public double Scale(double value) => Math.ScaleB(value, exponent);

    public long Cost(int a, int b) => CostOf(ScaledDistance(a, b));

    /// <summary>A far pair counts as nearer than it is, which can only lower its slack.</summary>
    public static long CostOf(double scaledDistance) => 2 * (long)double.MinNative(scaledDistance, MaxScaledDistance);

    /// <summary>The cost of an unpaired point. One that is beyond every radius comes as the greatest number.</summary>
    public long LeaveOutCost(double cost) => Scale(cost) < 1L << 61 ? 2 * (long)Scale(cost) : long.MaxValue;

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

    /// <summary>Some points' coordinates at this scale. Rejects a scale at which a cost among them is not exact.</summary>
    public double[] ScaledCoordinates(int[] chosen) =>
        ScaleAll(chosen, out double longest) is var scaled && longest <= MaxScaledDistance ? scaled : throw TooFine();

    /// <summary>The same where far pairs need no exact cost: only the coordinates' differences must be finite.</summary>
    public double[] FarScaledCoordinates(int[] chosen)
    {
        double[] scaled = ScaleAll(chosen, out _);
        foreach (double value in scaled)
        {
            if (!(Math.Abs(value) <= double.MaxValue / 2))
                throw TooFine();
        }
        return scaled;
    }

    private static RejectedException TooFine() =>
        new($"The certificate's scale is too fine for these points: costs could overflow.");

    /// <summary>Scaling changes no digit. A constant axis, which may hold a huge value, becomes 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] ScaleAll(int[] chosen, out double longest)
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
        longest = Math.Sqrt(squaredDiagonal) * (points.Metric == Metric.Euclidean ? 1 : 2 * PointSet.EarthRadiusKilometres);
        return scaled;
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
        var loss = default(Loss);
        for (int point = 0; point < mates.Length; point++)
        {
            if (mates[point] > point && !Coincide(point, mates[point]))
                AddPair(ref loss, point, mates[point]);
        }
        return InInputUnits(loss, mates.Length);
    }

    /// <summary>The same for the pairs of some points only.</summary>
    public double RoundingBoundAmong(int[] chosen, ReadOnlySpan<int> mates)
    {
        var loss = default(Loss);
        foreach (int point in chosen)
        {
            if (mates[point] > point)
                AddPair(ref loss, point, mates[point]);
        }
        return InInputUnits(loss, chosen.Length);
    }

    /// <summary>
    /// What an unpaired point adds to the bound where another matching may pair it: the flooring of its cost, and half a
    /// pair's tolerance and error in that matching. A cost beyond every radius is proven only where none can.
    /// </summary>
    public double RoundingBoundOfUnpaired(double cost)
    {
        if (LeaveOutCost(cost) == long.MaxValue)
            return 0;
        double scaled = Scale(cost), floored = scaled < 1 ? cost : Unscale(scaled - Math.Floor(scaled));
        return floored + Unscale(Tolerance / 4.0) + Roundoffs * Roundoff * cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPair(ref Loss loss, int a, int b)
    {
        double scaled = ScaledDistance(a, b);
        if (!(scaled <= MaxScaledDistance))
        {
            loss.Whole = double.PositiveInfinity;
            return;
        }
        // Below one unit the scaled distance may have underflowed, so take the true one.
        if (scaled < 1)
            loss.Whole += points.Distance(a, b);
        else
            loss.Scaled += scaled - Math.Floor(scaled);
        loss.Scaled += Tolerance;
        loss.ScaledLength += scaled;
    }

    /// <summary>The last factor covers the error of the sums themselves.</summary>
    private double InInputUnits(Loss loss, int terms) =>
        (Unscale(loss.Scaled + Roundoffs * Roundoff * loss.ScaledLength) + loss.Whole) * (1 + (terms + Roundoffs) * Roundoff);

    private double Unscale(double value) => Math.ScaleB(value, -Math.Max(exponent, -int.MaxValue));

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

    private struct Loss
    {
        public double Scaled, ScaledLength, Whole;
    }
}
