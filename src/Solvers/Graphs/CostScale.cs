using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Graphs;

/// <summary>Turns a graph's costs into the search's: least is best, none is negative, and all are even integers.</summary>
/// <param name="Sign">−1 to seek the greatest weight, and otherwise 1.</param>
/// <param name="Exponent">Costs are multiplied by 2 to this power, and floored.</param>
/// <param name="Most">A greater magnitude after that counts as this one.</param>
internal readonly record struct CostScale(int Sign, int Exponent, long Most = CostScale.Widest)
{
    public const long Widest = 1L << 58;

    /// <summary>The factor must be a normal double.</summary>
    public const int MostExponent = 1020;

    public double Factor { get; } = Math.ScaleB(Sign, Exponent);

    /// <summary>Is taken from each radius, and so twice from each cost. It is even, to keep the parity of ceilings.</summary>
    public long Shift { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Floor(double cost)
    {
        double scaled = double.MaxNative(double.MinNative(cost * Factor, Most), -Most);
        // A negative cost may underflow to 0, and must still round down.
        return scaled == 0 && cost * Sign < 0 ? -1 : double.ConvertToIntegerNative<long>(Math.Floor(scaled));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostOf(double cost) => 2 * (Floor(cost) - Shift);

    /// <summary>
    /// What flooring took from a cost, in its own units. It takes nothing from one that stands for a huge cost.
    /// </summary>
    public double Loss(double cost) =>
        Math.Abs(cost * Factor) > Most ? 0 : cost * Sign - Math.ScaleB(Floor(cost), -Exponent);
}
