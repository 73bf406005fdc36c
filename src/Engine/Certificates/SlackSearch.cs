using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>
/// Looks for a pair with negative slack, among all pairs. A whole box is passed over when it is farther from a point than
/// their duals can reach. Radii grow large inside nested sets, so the sets that hold both point and box are taken off.
/// </summary>
internal sealed class SlackSearch : ISlackSearch
{
    private readonly RoundedCosts costs;
    private readonly DualSolution duals;
    private readonly ParallelOptions options;
    private readonly BoxTree tree;
    private readonly Reach[] pointReach, boxReach;
    private readonly bool onSphere;
    private readonly ReachTest reachTest;
    private readonly AntipodeTest antipodeTest;

    /// <summary>Prepares to search the pairs of the <paramref name="covered"/> points. It reorders both arrays.</summary>
    public SlackSearch(
        PointSet points, int[] covered, double[] scaled, RoundedCosts costs, DualSolution duals, ParallelOptions options)
    {
        (this.costs, this.duals, this.options) = (costs, duals, options);
        onSphere = points.Metric == Metric.GreatCircle;
        reachTest = new ReachTest(points.Metric, costs);
        tree = new BoxTree(covered, scaled, points.Dimensions, options);
        antipodeTest = new AntipodeTest(points, tree, costs);
        pointReach = Array.ConvertAll(tree.Points, point => new Reach(duals.Radius(point), duals.SetOf(point)));
        boxReach = new Reach[tree.Boxes.Length];
        for (int box = boxReach.Length - 1; box >= 0 && covered.Length > 0; box--)
        {
            boxReach[box] = tree.IsLeaf(box)
                ? Union(pointReach.AsSpan(tree.Boxes[box].Start..tree.Boxes[box].End))
                : Union([boxReach[box + 1], boxReach[tree.Boxes[box + 1].Next]]);
        }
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
            ReadOnlySpan<double> here = tree.At(position);
            (long radius, int set) = pointReach[position];
            for (int box = leaf; box < boxes.Length;)
            {
                long shared = duals.Shared(set, boxReach[box].Set), sum = radius - shared + (boxReach[box].Radius - shared);
                if (!reachTest.Passes(sum, tree.SquaredDistanceToBox(here, box)) || !antipodeTest.Passes(sum, here, box))
                    box = boxes[box].Next;
                else if (tree.IsLeaf(box) && SearchLeaf(position, box, shared) is >= 0 and int other)
                    return (Math.Min(tree.Points[position], other), Math.Max(tree.Points[position], other));
                else
                    box++;
            }
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SearchLeaf(int position, int leaf, long shared)
    {
        ReadOnlySpan<double> here = tree.At(position);
        (long radius, int set) = pointReach[position];
        for (int other = Math.Max(tree.Boxes[leaf].Start, position + 1); other < tree.Boxes[leaf].End; other++)
        {
            double squared = tree.SquaredDistance(here, other);
            if (!reachTest.Passes(radius - shared + (pointReach[other].Radius - shared), squared))
                continue;
            long both = duals.Shared(set, pointReach[other].Set), sum = radius - both + (pointReach[other].Radius - both);
            if (reachTest.Passes(sum, squared) && sum > Cost(position, other, squared) + costs.Tolerance)
                return tree.Points[other];
        }
        return -1;
    }

    /// <summary>The tree's coordinates are scaled, so a Euclidean cost needs no second look at the points.</summary>
    private long Cost(int position, int other, double squaredDistance) =>
        onSphere ? costs.Cost(tree.Points[position], tree.Points[other]) : 2 * (long)Math.Sqrt(squaredDistance);

    private Reach Union(ReadOnlySpan<Reach> parts)
    {
        (long radius, int set) = parts[0];
        foreach (Reach part in parts[1..])
            (radius, set) = (Math.Max(radius, part.Radius), duals.SmallestAround(set, part.Set));
        return new Reach(radius, set);
    }

    /// <summary>The greatest radius of some points, and the smallest set that holds them all.</summary>
    private readonly record struct Reach(long Radius, int Set);
}
