using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>An edge to add. Its cost is even, so that two growing ends meet at a whole time.</summary>
internal readonly record struct CostedEdge(int From, int To, long Cost);

/// <summary>An edge as one of its ends sees it.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Arc(long Cost, int To);

/// <summary>The arcs of one vertex.</summary>
internal unsafe struct ArcRun
{
    public Arc* First;
    public int Count;

    /// <summary>How many arcs the batch being added brings; otherwise 0.</summary>
    public int Arriving;
}

/// <summary>An undirected graph that takes edges in batches. Batches with no vertex in common may be added at the same time.</summary>
internal sealed unsafe class SparseGraph
{
    private readonly Arena arena;

    public SparseGraph(int vertexCount, Arena arena)
    {
        this.arena = arena;
        VertexCount = vertexCount;
        Arcs = arena.Allocate<ArcRun>(vertexCount);
        NativeMemory.Clear(Arcs, (nuint)vertexCount * (nuint)sizeof(ArcRun));
    }

    public int VertexCount { get; }

    public ArcRun* Arcs { get; }

    public bool HasEdge(int from, int to)
    {
        bool found = false;
        for (Arc* arc = Arcs[from].First, end = arc + Arcs[from].Count; arc < end; arc++)
            found |= arc->To == to;
        return found;
    }

    /// <summary>The cost of the vertex's second cheapest arc, or 0 if it has none.</summary>
    public long SecondCheapest(int vertex)
    {
        long first = MatchingState.Limit, second = first;
        for (Arc* arc = Arcs[vertex].First, end = arc + Arcs[vertex].Count; arc < end; arc++)
        {
            second = Branchless.Min(second, Branchless.Max(first, arc->Cost));
            first = Branchless.Min(first, arc->Cost);
        }
        return second == MatchingState.Limit ? 0 : second;
    }

    /// <summary>Every vertex that gains an arc moves to fresh memory, so that its arcs stay side by side.</summary>
    public void Add(CostedEdge* edges, int count)
    {
        ArcRun* runs = Arcs;
        Interlocked.Add(ref Tune.Edges, count);
        long room = 2L * count;
        for (CostedEdge* edge = edges; edge < edges + count; edge++)
            room += Announce(runs + edge->From) + Announce(runs + edge->To);
        Arc* free = arena.Allocate<Arc>(room);
        for (CostedEdge* edge = edges; edge < edges + count; edge++)
        {
            Append(runs + edge->From, new Arc(edge->Cost, edge->To), ref free);
            Append(runs + edge->To, new Arc(edge->Cost, edge->From), ref free);
        }
    }

    /// <summary>Returns the number of old arcs that must move, the first time that a vertex is announced.</summary>
    private static long Announce(ArcRun* run) => run->Count * (run->Arriving++ == 0 ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(ArcRun* run, Arc arc, ref Arc* free)
    {
        if (run->Arriving != 0)
        {
            for (int at = 0; at < run->Count; at++)
                free[at] = run->First[at];
            run->First = free;
            free += run->Count + run->Arriving;
            run->Arriving = 0;
        }
        run->First[run->Count++] = arc;
    }
}
