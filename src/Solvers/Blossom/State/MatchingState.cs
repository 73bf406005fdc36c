using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// A matching and a feasible dual solution. Operations on disjoint sets of top nodes may run at the same time.
/// </summary>
/// <remarks>
/// <para>
/// It is a view of arrays that the arena owns, so copies share them. docs/blossom.md states what they must satisfy.
/// </para>
/// <para>
/// A blossom takes over the node of its largest (heavy) child, and only the members of the other (light) children are
/// relabelled. So top nodes and radii are found in constant time, and a deep nest costs no more than a shallow one.
/// </para>
/// <para>
/// Costs, levels, offsets and times stay within <see cref="Limit"/>, so a slack, a sum of seven of them at most, fits 64 bits.
/// </para>
/// </remarks>
internal readonly unsafe struct MatchingState(SparseGraph graph, Arena arena)
{
    public const long Limit = 1L << 60;

    public ArcRun* Arcs { get; } = graph.Arcs;

    public Vertex* Vertices { get; } = arena.Allocate<Vertex>(graph.VertexCount);

    public Node* Nodes { get; } = arena.Allocate<Node>(graph.VertexCount);

    public Shell* Shells { get; } = arena.Allocate<Shell>(graph.VertexCount);

    /// <summary>
    /// Each end of an edge may use this much of its cost without looking at the other: half, rounded down to even.
    /// </summary>
    public static long Share(long cost) => cost >> 2 << 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long WithinLimit(long value)
    {
        if ((ulong)(value + Limit) > 2 * Limit)
            ThrowOverflow();
        return value;
    }

    public int Top(int vertex) => Vertices[vertex].Top;

    /// <summary>Valid between searches, when no node moves.</summary>
    public long Radius(int vertex) => Vertices[vertex].Offset + Vertices[Top(vertex)].Level;

    /// <summary>Makes the vertex an unmatched node of its own.</summary>
    public void Reset(int vertex, long radius)
    {
        Vertices[vertex] = new Vertex { Top = vertex, Level = radius, Due = Vertex.NeverDue };
        Nodes[vertex] =
            new Node { Mate = Link.None, Shell = -1, Size = 1, LastMember = vertex, FirstWatched = -1, Tallest = vertex };
        AddToWatchList(vertex, vertex);
    }

    /// <summary>Puts the ends of a new edge on their nodes' borders.</summary>
    public void NoteNewEdge(CostedEdge edge)
    {
        if (Top(edge.From) == Top(edge.To))
            return;
        Watch(edge.From);
        Watch(edge.To);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(int vertex)
    {
        if (!Vertices[vertex].Watched)
            AddToWatchList(vertex, Top(vertex));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Unwatch(int vertex)
    {
        Vertex* record = Vertices + vertex;
        if (!record->Watched)
            return;
        record->Watched = false;
        if (record->NextWatched >= 0)
            Vertices[record->NextWatched].PreviousWatched = record->PreviousWatched;
        if (record->PreviousWatched >= 0)
            Vertices[record->PreviousWatched].NextWatched = record->NextWatched;
        else
            Nodes[Top(vertex)].FirstWatched = record->NextWatched;
    }

    /// <summary>The vertex must be on no list that is still in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToWatchList(int vertex, int node)
    {
        Vertex* record = Vertices + vertex;
        int first = Nodes[node].FirstWatched;
        record->Watched = true;
        record->PreviousWatched = -1;
        record->NextWatched = first;
        if (first >= 0)
            Vertices[first].PreviousWatched = vertex;
        Nodes[node].FirstWatched = vertex;
    }

    private static void ThrowOverflow() => throw new OverflowException("The dual solution outgrew 64-bit integers.");
}
