using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// A copy of a piece's duals, with its vertices laid out in places so that every blossom is a run.
/// The dual that any vertices share is then a range minimum.
/// </summary>
internal readonly unsafe struct DualLayout
{
    private const int BlockShift = 4;
    private const int VerticesPerJob = 1 << 13;

    private readonly long* fromBlockStart;
    private readonly long* toBlockEnd;
    private readonly long* blockMinima;
    private readonly int blocks;
    private readonly Piece piece;

    /// <summary>Makes room; <see cref="Capture"/> fills it.</summary>
    public DualLayout(Piece piece, Arena arena)
    {
        this.piece = piece;
        blocks = (piece.Size >> BlockShift) + 1;
        Radii = arena.Allocate<long>(piece.Size + Vector256<long>.Count) - piece.Begin;
        Places = arena.Allocate<int>(piece.Size) - piece.Begin;
        SharedWithPrevious = arena.Allocate<long>(blocks << BlockShift);
        fromBlockStart = arena.Allocate<long>(blocks << BlockShift);
        toBlockEnd = arena.Allocate<long>(blocks << BlockShift);
        blockMinima = arena.Allocate<long>((long)blocks * (BitOperations.Log2((uint)blocks) + 1));
    }

    public Piece Piece => piece;

    /// <summary>By vertex, with room for a vector to be read at the last.</summary>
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

    /// <summary>The least cost that an edge between two vertices may have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LeastCost(int a, int b)
    {
        int first = (int)Branchless.Min(Places[a], Places[b]);
        return Radii[a] + Radii[b] - 2 * Shared(first, Places[a] ^ Places[b] ^ first);
    }

    /// <summary>Copies the duals as they are now.</summary>
    public void Capture(MatchingState state, Workers workers)
    {
        DualLayout self = this;
        int jobs = piece.Size / VerticesPerJob + 1;
        var firstPlaces = new int[jobs];
        workers.For(jobs - 1, job => firstPlaces[job + 1] = CountMembers(state, self.piece.Part(job, jobs)));
        for (int job = 1; job < jobs; job++)
            firstPlaces[job] += firstPlaces[job - 1];
        workers.For(jobs, job => self.LayOut(state, self.piece.Part(job, jobs), firstPlaces[job]));
        for (int place = piece.Size; place < blocks << BlockShift; place++)
            SharedWithPrevious[place] = 0;
        workers.For(jobs, job => self.IndexBlocks(new Piece(0, self.blocks).Part(job, jobs)));
        IndexRunsOfBlocks();
    }

    private static int CountMembers(in MatchingState state, Piece nodes)
    {
        int count = 0;
        for (int node = nodes.Begin; node < nodes.End; node++)
            count += state.Nodes[node].Size * (state.Top(node) == node ? 1 : 0);
        return count;
    }

    private void LayOut(in MatchingState state, Piece nodes, int place)
    {
        for (int node = nodes.Begin; node < nodes.End; node++)
        {
            if (state.Top(node) != node)
                continue;
            long level = state.Vertices[node].Level;
            for (int member = node, left = state.Nodes[node].Size; left > 0; left--, member = state.Vertices[member].NextMember)
            {
                long radius = state.Vertices[member].Offset + level;
                Radii[member] = radius;
                Places[member] = place;
                // Each later member starts a light child, whose level froze when it joined the member before it.
                SharedWithPrevious[place++] = radius - state.Vertices[member].Level;
            }
        }
    }

    private void IndexBlocks(Piece share)
    {
        const int Last = (1 << BlockShift) - 1;
        for (int block = share.Begin; block < share.End; block++)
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
    }

    private void IndexRunsOfBlocks()
    {
        long* row = blockMinima;
        for (int width = 1; 2 * width <= blocks; width *= 2, row += blocks)
        {
            for (int block = 0; block + 2 * width <= blocks; block++)
                row[blocks + block] = Branchless.Min(row[block], row[block + width]);
        }
    }
}
