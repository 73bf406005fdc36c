using System.Numerics;
using System.Runtime.CompilerServices;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// A copy of a piece's duals, with its vertices laid out in places so that every blossom is a run.
/// The dual that any vertices share is then a range minimum. Vertices and places count from the piece's start.
/// </summary>
internal readonly unsafe struct DualLayout
{
    private const int BlockShift = 3;

    private readonly long* fromBlockStart;
    private readonly long* toBlockEnd;
    private readonly long* blockMinima;
    private readonly int blocks;

    public DualLayout(in MatchingState state, Piece piece, Arena arena)
    {
        Count = piece.Size;
        blocks = (Count >> BlockShift) + 1;
        Radii = arena.Allocate<long>(Count + PointColumns.Lanes);
        Places = arena.Allocate<int>(Count);
        SharedWithPrevious = arena.Allocate<long>(blocks << BlockShift);
        fromBlockStart = arena.Allocate<long>(blocks << BlockShift);
        toBlockEnd = arena.Allocate<long>(blocks << BlockShift);
        blockMinima = arena.Allocate<long>((long)blocks * (BitOperations.Log2((uint)blocks) + 1));
        LayOut(state, piece);
        IndexMinima();
    }

    public int Count { get; }

    /// <summary>By vertex.</summary>
    public long* Radii { get; }

    /// <summary>By vertex.</summary>
    public int* Places { get; }

    /// <summary>By place: the dual of the blossoms that hold both it and the place before. It is 0 at both ends.</summary>
    public long* SharedWithPrevious { get; }

    /// <summary>The dual of the blossoms that hold all places from first to last, which differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Shared(int first, int last)
    {
        first++;
        int firstBlock = first >> BlockShift, lastBlock = last >> BlockShift;
        if (firstBlock == lastBlock)
        {
            long least = SharedWithPrevious[last];
            for (; first < last; first++)
                least = Branchless.Min(least, SharedWithPrevious[first]);
            return least;
        }
        long ends = Branchless.Min(toBlockEnd[first], fromBlockStart[last]);
        if (lastBlock - firstBlock == 1)
            return ends;
        int level = BitOperations.Log2((uint)(lastBlock - firstBlock - 1));
        long* row = blockMinima + (long)level * blocks;
        return Branchless.Min(ends, Branchless.Min(row[firstBlock + 1], row[lastBlock - (1 << level)]));
    }

    private void LayOut(in MatchingState state, Piece piece)
    {
        int place = 0;
        for (int node = piece.Begin; node < piece.End; node++)
        {
            if (state.Top(node) != node)
                continue;
            long level = state.Vertices[node].Level;
            for (int member = node, left = state.Nodes[node].Size; left > 0; left--, member = state.Vertices[member].NextMember)
            {
                long radius = state.Vertices[member].Offset + level;
                Radii[member - piece.Begin] = radius;
                Places[member - piece.Begin] = place;
                // Each later member starts a light child, whose level froze when it joined the member before it.
                SharedWithPrevious[place++] = radius - state.Vertices[member].Level;
            }
        }
        for (; place < blocks << BlockShift; place++)
            SharedWithPrevious[place] = 0;
    }

    private void IndexMinima()
    {
        const int Last = (1 << BlockShift) - 1;
        for (int block = 0; block < blocks; block++)
        {
            int start = block << BlockShift;
            long forwards = MatchingState.Limit * 4, backwards = forwards;
            for (int step = 0; step <= Last; step++)
            {
                fromBlockStart[start + step] = forwards = Branchless.Min(forwards, SharedWithPrevious[start + step]);
                toBlockEnd[start + Last - step] = backwards = Branchless.Min(backwards, SharedWithPrevious[start + Last - step]);
            }
            blockMinima[block] = forwards;
        }
        long* row = blockMinima;
        for (int width = 1; 2 * width <= blocks; width *= 2, row += blocks)
        {
            for (int block = 0; block + 2 * width <= blocks; block++)
                row[blocks + block] = Branchless.Min(row[block], row[block + width]);
        }
    }
}
