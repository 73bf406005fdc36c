using System.Numerics;
using System.Runtime.InteropServices;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>Pairs off points with equal coordinates. By the triangle inequality, some optimum does.</summary>
internal static unsafe class CoincidentPairs
{
    private const int PointsPerThread = 1 << 15;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>Sets the mates of those points, and leaves at most one unmatched at each location.</summary>
    public static void Match(PointSet points, int[] mates, Workers workers)
    {
        using var arena = new Arena();
        uint* hashes = arena.Allocate<uint>(points.Count);
        int shares = Math.Clamp(points.Count / PointsPerThread, 1, workers.Threads);
        workers.For(shares, share =>
        {
            Piece part = new Piece(0, points.Count).Part(share, shares);
            for (int point = part.Begin; point < part.End; point++)
                (hashes[point], mates[point]) = (Hash(points[point]), Matching.Unmatched);
        });
        // Equal points have equal hashes, so they fall to one thread, which meets them in the order of the input.
        workers.For(shares, share => MatchShare(points, mates, hashes, share, shares, workers.CancellationToken));
    }

    private static void MatchShare(
        PointSet points, int[] mates, uint* hashes, int share, int shares, CancellationToken cancellationToken)
    {
        using var arena = new Arena();
        int* mine = arena.Allocate<int>(points.Count + 1L);
        int count = 0;
        for (int point = 0; point < points.Count; point++)
        {
            mine[count] = point;
            count += (int)((ulong)hashes[point] * (uint)shares >> 32) == share ? 1 : 0;
        }

        uint mask = BitOperations.RoundUpToPowerOf2(2 * (uint)count + 2) - 1;
        Slot* table = arena.Allocate<Slot>(mask + 1L);
        NativeMemory.Clear(table, (mask + 1) * (nuint)sizeof(Slot));
        for (int at = 0; at < count; at++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int point = mine[at];
            uint hash = hashes[point], slot = hash & mask;
            while (table[slot].PointPlusOne != 0
                && !(table[slot].Hash == hash && AreEqual(points[point], points[table[slot].PointPlusOne - 1])))
                slot = (slot + 1) & mask;
            int earlier = table[slot].PointPlusOne - 1;
            if (earlier >= 0 && mates[earlier] == Matching.Unmatched)
                (mates[earlier], mates[point]) = (point, earlier);
            table[slot] = new Slot(hash, point + 1);
        }
    }

    public static uint Hash(ReadOnlySpan<double> point)
    {
        ulong hash = 0;
        foreach (double value in point)
        {
            // Adding zero makes the two zeros one.
            hash ^= BitConverter.DoubleToUInt64Bits(value + 0.0);
            hash = (hash ^ hash >> 32) * GoldenRatio;
        }
        return (uint)((hash ^ hash >> 32) * GoldenRatio >> 32);
    }

    public static bool AreEqual(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        for (int axis = 0; axis < a.Length; axis++)
        {
            if (a[axis] != b[axis])
                return false;
        }
        return true;
    }

    private readonly record struct Slot(uint Hash, int PointPlusOne);
}
