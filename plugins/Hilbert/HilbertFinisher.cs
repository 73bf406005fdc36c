using EuclideanMatching.Geometry;

namespace EuclideanMatching.Plugins;

/// <summary>Visits the points along Hilbert's curve through their bounding cube, and pairs neighbours on that tour.</summary>
[Component("hilbert", "Pairs neighbours along Hilbert's space-filling curve.")]
public sealed class HilbertFinisher : IFinisher
{
    private const int KeyBits = 128;
    private const int MaxBitsPerAxis = 48;

    public Matching Finish(PointSet points, MatchingContext context)
    {
        PointSet flat = points.Flatten();
        var box = BoundingBox.Of(flat);
        double side = Math.Max(box.LongestSide, double.Epsilon);
        // Constant axes would waste the key's bits. If there are more axes than bits, the longest count.
        int[] axes = [.. Enumerable.Range(0, flat.Dimensions)
            .Where(axis => box.Side(axis) > 0).OrderByDescending(box.Side).Take(KeyBits).Order().DefaultIfEmpty(0)];
        int bits = Math.Min(MaxBitsPerAxis, KeyBits / axes.Length);
        var cell = new long[axes.Length];
        return Tour.ShortestMatching(points, Tour.OrderBy(points.Count, KeyOf, context.CancellationToken));

        UInt128 KeyOf(int point)
        {
            for (int at = 0; at < axes.Length; at++)
                cell[at] = Math.Min((long)((flat[point][axes[at]] - box.Low[axes[at]]) / side * (1L << bits)), (1L << bits) - 1);
            return DistanceAlongCurve(cell, bits);
        }
    }

    /// <summary>Skilling's method for any dimension ("Programming the Hilbert curve", 2004). It overwrites the cell.</summary>
    private static UInt128 DistanceAlongCurve(Span<long> cell, int bits)
    {
        UInt128 distance = 0;
        long parity = 0;
        for (int level = bits - 1; level >= 0; level--)
        {
            long finer = (1L << level) - 1;
            for (int axis = 0; axis < cell.Length; axis++)
            {
                // The bits are a Gray code. A 1 mirrors the finer levels of the first axis; a 0 swaps them with this axis's.
                long bit = (cell[axis] >> level) & 1, swapped = (cell[0] ^ cell[axis]) & finer & (bit - 1);
                cell[0] ^= (finer & -bit) | swapped;
                cell[axis] ^= swapped;
                parity ^= bit;
                distance = (distance << 1) | (ulong)parity;
            }
        }
        return distance;
    }
}
