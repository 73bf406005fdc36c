using System.Numerics;
using System.Runtime.Intrinsics;

namespace EuclideanMatching.Geometry;

/// <summary>Finds the nearest others of a k-d tree's own points. One instance serves one thread.</summary>
internal sealed unsafe class NearestNeighbours(KdTree tree, int count, Arena arena)
{
    private readonly double* distances = arena.Allocate<double>(count);
    private int* found;
    private int point;

    /// <summary>Writes the point's neighbours, nearest first. The tree must have more points than are asked for.</summary>
    public void Find(int leaf, int of, int* neighbours)
    {
        point = of;
        found = neighbours;
        for (int at = 0; at < count; at++)
            distances[at] = double.PositiveInfinity;
        ScanLeaf(leaf);
        for (int node = leaf; node > KdTree.Root; node >>= 1)
            Visit(node ^ 1, tree.SquaredGapToPoint(node ^ 1, point));
    }

    private void Visit(int node, double squaredGap)
    {
        if (squaredGap >= distances[count - 1])
            return;
        if (tree.IsLeaf(node))
        {
            ScanLeaf(node);
            return;
        }
        double left = tree.SquaredGapToPoint(2 * node, point), right = tree.SquaredGapToPoint(2 * node + 1, point);
        int nearer = 2 * node + (right < left ? 1 : 0);
        Visit(nearer, double.MinNative(left, right));
        Visit(nearer ^ 1, double.MaxNative(left, right));
    }

    private void ScanLeaf(int leaf)
    {
        (int begin, int end) = tree.Run(leaf);
        PointColumns points = tree.Points;
        for (int first = begin; first < end; first += PointColumns.Lanes)
        {
            uint closer = Vector256.LessThan(points.SquaredDistances(point, first), Vector256.Create(distances[count - 1]))
                .ExtractMostSignificantBits();
            for (; closer != 0; closer &= closer - 1)
            {
                int other = first + BitOperations.TrailingZeroCount(closer);
                if (other < end && other != point)
                    Offer(other, points.SquaredDistance(point, other));
            }
        }
    }

    private void Offer(int other, double distance)
    {
        int at = count - 1;
        if (distance >= distances[at])
            return;
        for (; at > 0 && distances[at - 1] > distance; at--)
            (distances[at], found[at]) = (distances[at - 1], found[at - 1]);
        (distances[at], found[at]) = (distance, other);
    }
}
