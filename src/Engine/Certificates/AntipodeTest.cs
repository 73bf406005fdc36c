using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>
/// Passes over boxes on the far side of the Earth. There a chord hardly changes with its arc, so the gap to a box bounds nothing.
/// But an arc is half a circle less the arc to the antipode, which the box's farthest corner bounds well.
/// </summary>
internal readonly struct AntipodeTest
{
    /// <summary>Far more than the errors of unit vectors, of a computed arc and of the cosine, on the unit sphere.</summary>
    private const double ChordError = 1e-12;

    private readonly BoxTree tree;
    private readonly double radius, leastSum, hiddenSquare;

    public AntipodeTest(PointSet points, BoxTree tree, RoundedCosts costs)
    {
        (this.tree, radius, leastSum) = (tree, costs.Scale(1), double.PositiveInfinity);
        if (points.Metric != Metric.GreatCircle || tree.Points.Length == 0)
            return;
        // A sum is twice a reach, so this is a reach of a quarter of a circle.
        leastSum = costs.Scale(Math.PI * PointSet.EarthRadiusKilometres);
        // The tree holds a constant axis as 0. That changes no distance between points, but it does one to an antipode.
        for (int axis = 0; axis < points.Dimensions; axis++)
            hiddenSquare += Math.Pow(2 * (costs.Scale(points[tree.Points[0]][axis]) - tree.At(0)[axis]), 2);
    }

    /// <summary>False only if every pair of the place and a point of the box surely costs at least the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Passes(long sum, ReadOnlySpan<double> place, int box) => sum <= leastSum || MayBeInReach(sum, place, box);

    private bool MayBeInReach(long sum, ReadOnlySpan<double> place, int box)
    {
        double angle = ((sum + 1) >> 1) / (radius * PointSet.EarthRadiusKilometres);
        double chord = radius * (2 * Math.Cos(Math.Min(angle, Math.PI) / 2) - ChordError);
        return !(chord > 0 && (tree.GreatestSquaredDistanceFromOpposite(place, box) + hiddenSquare) * ReachTest.Margin
            < chord * chord);
    }
}
