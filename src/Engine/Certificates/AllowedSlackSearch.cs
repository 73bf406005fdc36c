using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>
/// Looks for a pair with negative slack among the allowed pairs of a stratum. It passes over boxes as <see cref="SlackSearch"/>
/// does, and over those beyond the cap. One side's radii may be huge and the other's far below 0, so a point heeds only the
/// radii of other sides.
/// </summary>
internal sealed class AllowedSlackSearch : ISlackSearch
{
    private const long NoRadius = long.MinValue;

    private readonly StratumTree stratum;
    private readonly BoxTree tree;
    private readonly RoundedCosts costs;
    private readonly DualSolution duals;
    private readonly ParallelOptions options;
    private readonly ReachTest reachTest;
    private readonly AntipodeTest antipodeTest;
    private readonly (long Radius, int Set)[] pointReach;
    private readonly Reach[] boxReach;
    private readonly bool onSphere;

    public AllowedSlackSearch(StratumTree stratum, RoundedCosts costs, DualSolution duals, ParallelOptions options)
    {
        (this.stratum, tree, this.costs, this.duals, this.options) = (stratum, stratum.Tree, costs, duals, options);
        onSphere = stratum.Book.Points.Metric == Metric.GreatCircle;
        reachTest = new ReachTest(stratum.Book.Points.Metric, costs);
        antipodeTest = new AntipodeTest(stratum.Book.Points, tree, costs);
        pointReach = Array.ConvertAll(tree.Points, point => (duals.Radius(point), duals.SetOf(point)));
        boxReach = new Reach[tree.Boxes.Length];
        for (int box = boxReach.Length - 1; box >= 0; box--)
            boxReach[box] = tree.IsLeaf(box) ? OfLeaf(box) : Union(boxReach[box + 1], boxReach[tree.Boxes[box + 1].Next]);
    }

    public (int A, int B)? FindNegativeSlack() => tree.FirstFromLeaves(SearchFrom, options);

    /// <summary>Each point of the leaf looks at the points after it, so every pair is seen once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, int)? SearchFrom(int leaf)
    {
        BoxTree.Box[] boxes = tree.Boxes;
        for (int position = boxes[leaf].Start; position < boxes[leaf].End; position++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            for (int box = leaf; box < boxes.Length;)
            {
                if (!MayHoldFault(position, box, out long shared))
                    box = boxes[box].Next;
                else if (tree.IsLeaf(box) && SearchLeaf(position, box, shared) is >= 0 and int other)
                    return (Math.Min(tree.Points[position], other), Math.Max(tree.Points[position], other));
                else
                    box++;
            }
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayHoldFault(int position, int box, out long shared)
    {
        long greatest = boxReach[box].GreatestBesides(stratum.Sides[position]);
        shared = 0;
        if (greatest == NoRadius)
            return false;
        shared = duals.Shared(pointReach[position].Set, boxReach[box].Set);
        long sum = pointReach[position].Radius - shared + (greatest - shared);
        double squared = tree.SquaredDistanceToBox(tree.At(position), box);
        return reachTest.Passes(sum, squared) && !stratum.IsBeyondCap(position, box, squared)
            && antipodeTest.Passes(sum, tree.At(position), box)
            && (!stratum.IsOneSpot(box) || sum > Cost(position, tree.Boxes[box].Start, squared) + costs.Tolerance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SearchLeaf(int position, int leaf, long shared)
    {
        ReadOnlySpan<double> here = tree.At(position);
        (long radius, int set) = pointReach[position];
        int[] sides = stratum.Sides;
        for (int other = Math.Max(tree.Boxes[leaf].Start, position + 1); other < tree.Boxes[leaf].End; other++)
        {
            if (sides[other] == sides[position])
                continue;
            double squared = tree.SquaredDistance(here, other);
            if (squared > stratum.SquaredCap || !reachTest.Passes(radius - shared + (pointReach[other].Radius - shared), squared))
                continue;
            long both = duals.Shared(set, pointReach[other].Set), sum = radius - both + (pointReach[other].Radius - both);
            if (reachTest.Passes(sum, squared) && sum > Cost(position, other, squared) + costs.Tolerance
                && stratum.Book.Allows(tree.Points[position], tree.Points[other]))
            {
                return tree.Points[other];
            }
        }
        return -1;
    }

    private long Cost(int position, int other, double squaredDistance) =>
        onSphere ? costs.Cost(tree.Points[position], tree.Points[other]) : RoundedCosts.CostOf(Math.Sqrt(squaredDistance));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Reach OfLeaf(int leaf)
    {
        Reach reach = OfPoint(tree.Boxes[leaf].Start);
        for (int position = tree.Boxes[leaf].Start + 1; position < tree.Boxes[leaf].End; position++)
            reach = Union(reach, OfPoint(position));
        return reach;
    }

    private Reach OfPoint(int position) =>
        new(pointReach[position].Radius, NoRadius, stratum.Sides[position], pointReach[position].Set);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Reach Union(Reach a, Reach b)
    {
        (Reach high, Reach low) = a.Radius >= b.Radius ? (a, b) : (b, a);
        long otherRadius = Math.Max(high.OtherRadius, low.GreatestBesides(high.Side));
        return new Reach(high.Radius, otherRadius, high.Side, duals.SmallestAround(a.Set, b.Set));
    }

    /// <summary>
    /// The greatest radius of some points, the greatest on any other side than its own, and the smallest set that holds them all.
    /// </summary>
    private readonly record struct Reach(long Radius, long OtherRadius, int Side, int Set)
    {
        public long GreatestBesides(int side) => side == Side ? OtherRadius : Radius;
    }
}
