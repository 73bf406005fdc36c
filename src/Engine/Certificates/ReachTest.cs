using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>Decides in floating point, from scaled coordinates, which pairs need the exact test of their slack.</summary>
internal readonly struct ReachTest(Metric metric, RoundedCosts costs)
{
    /// <summary>Far more than the relative error of a squared distance. It only sends more pairs to the exact test.</summary>
    public const double Margin = 1 + 1e-10;

    private readonly bool onSphere = metric == Metric.GreatCircle;
    private readonly double sphereDiameter = costs.Scale(2 * PointSet.EarthRadiusKilometres);

    /// <summary>False only if a pair that is so far apart, in a straight line, surely costs at least the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Passes(long sum, double squaredDistance)
    {
        // A cost is twice a floor, so it is at least the sum once the distance is at least half of it, rounded up.
        double reach = double.MaxNative((sum + 1) >> 1, 0);
        if (onSphere)
            reach = ChordOfUnitSphere(reach);
        return squaredDistance < reach * reach * Margin;
    }

    /// <summary>A short arc is itself a close bound on its chord, and saves the sine.</summary>
    private double ChordOfUnitSphere(double arc) => (arc < sphereDiameter / 1024
        ? arc
        : sphereDiameter * Math.Sin(Math.Min(arc / sphereDiameter, Math.PI / 2))) / PointSet.EarthRadiusKilometres;
}
