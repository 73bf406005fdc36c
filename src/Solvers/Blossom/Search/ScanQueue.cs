using System.Numerics;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>Vertices, first in and first out, so that trees grow breadth first and ties are settled by short paths.</summary>
internal unsafe struct ScanQueue
{
    private readonly int* ring;
    private readonly uint mask;
    private uint added;
    private uint taken;

    public ScanQueue(Arena arena, int capacity)
    {
        mask = BitOperations.RoundUpToPowerOf2((uint)capacity + 1) - 1;
        ring = arena.Allocate<int>(mask + 1L);
    }

    public readonly bool IsEmpty => added == taken;

    public void Add(int vertex) => ring[added++ & mask] = vertex;

    public int Take()
    {
        int vertex = ring[taken++ & mask];
        // Starting over keeps a short queue in the same few cache lines.
        if (IsEmpty)
            added = taken = 0;
        return vertex;
    }
}
