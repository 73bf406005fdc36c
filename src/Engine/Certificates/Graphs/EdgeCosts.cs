using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>The integer cost of an edge at a certificate's scale, and what flooring takes from it.</summary>
internal sealed class EdgeCosts
{
    /// <summary>No scaled cost counts as more in magnitude, so that sums stay far from overflow.</summary>
    public const long MaxScaled = 1L << 58;

    private readonly int exponent, sign;

    /// <summary>2 to the exponent, or 0 if that is no normal double.</summary>
    private readonly double factor;

    public EdgeCosts(GraphBook book, Certificate certificate)
    {
        (exponent, sign, Huge) = (certificate.ScaleExponent, book.Sign, certificate.HugeCost);
        factor = Math.ScaleB(1, exponent) is var power && double.IsNormal(power) ? power : 0;
        MostOrdinary = MaxScaled;
        if (Huge is not long huge)
            return;
        if (huge is <= 0 or > MaxScaled)
            throw new RejectedException($"The certificate's huge cost is {huge}, but must be from 1 to 2^58.");
        // 2n(⌈x⌉ + 1) ≤ M in whole numbers.
        long most = huge / (2L * Math.Max(1, book.IsForced.AsSpan().Count(false))) - 1;
        MostOrdinary = (long)(double)most > most ? Math.BitDecrement(most) : most;
    }

    /// <summary>The scaled magnitude that stands for the greatest one, if the certificate has one.</summary>
    public long? Huge { get; }

    /// <summary>Up to this scaled magnitude, a cost counts as what it is.</summary>
    public double MostOrdinary { get; }

    /// <summary>A scaled magnitude, which is 0 only for 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ScaledMagnitude(double cost)
    {
        double scaled = factor > 0 ? Math.Abs(cost) * factor : Math.ScaleB(Math.Abs(cost), exponent);
        return scaled == 0 && cost != 0 ? double.Epsilon : scaled;
    }

    /// <summary>Whether a cost is negative, once its sign is turned for a greatest weight.</summary>
    public bool IsGain(double cost) => cost * sign < 0;

    /// <summary>The comparison is in integers, since not every huge cost is a double.</summary>
    public bool IsHuge(double cost) => Huge is long huge && (long)Math.Min(ScaledMagnitude(cost), MaxScaled) >= huge;

    /// <summary>The integer cost of an edge whose scaled magnitude is at most 2^58.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Floored(double cost, double scaledMagnitude) =>
        2 * double.ConvertToIntegerNative<long>(Math.Floor(double.CopySign(scaledMagnitude, cost * sign)));

    /// <summary>The integer cost of any edge. A dear one counts as cheaper than it is, which can only lower its slack.</summary>
    public long Of(double cost) =>
        IsHuge(cost) ? (IsGain(cost) ? -2 : 2) * Huge!.Value : Floored(cost, Math.Min(ScaledMagnitude(cost), MaxScaled));

    /// <summary>What flooring takes from a cost whose scaled magnitude is at most 2^58, in the graph's units.</summary>
    public double Loss(double cost)
    {
        if (IsHuge(cost))
            return 0;
        double scaled = double.CopySign(ScaledMagnitude(cost), cost * sign);
        // Below one unit the scaled cost may have underflowed, so take the true one.
        return Math.Abs(scaled) < 1 ? cost * sign + (IsGain(cost) ? Unscale(1) : 0) : Unscale(scaled - Math.Floor(scaled));
    }

    private double Unscale(double value) => Math.ScaleB(value, -Math.Max(exponent, -int.MaxValue));
}
