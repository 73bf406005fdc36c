using System.Runtime.InteropServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// An undirected graph that takes edges in batches. Its vertices form equal blocks, each with its arcs side by side and
/// room to grow at the end, so the arcs stay compact however often edges arrive.
/// </summary>
internal sealed unsafe class SparseGraph
{
    private readonly Arena arena;
    private readonly int blockCount;
    private readonly ArcRun* blocks;

    /// <param name="vertexCount">The vertices are numbered from 0.</param>
    /// <param name="blockCount">The blocks are that many shares of them.</param>
    /// <param name="arcsPerVertex">The room to begin with. A block that outgrows its room moves.</param>
    /// <param name="arena">Holds the graph.</param>
    public SparseGraph(int vertexCount, int blockCount, int arcsPerVertex, Arena arena)
    {
        this.arena = arena;
        this.blockCount = blockCount;
        VertexCount = vertexCount;
        Arcs = arena.Allocate<ArcRun>(vertexCount);
        NativeMemory.Clear(Arcs, (nuint)vertexCount * (nuint)sizeof(ArcRun));
        blocks = arena.Allocate<ArcRun>(blockCount);
        Arc* room = arena.Allocate<Arc>((long)vertexCount * arcsPerVertex);
        for (int block = 0; block < blockCount; block++)
        {
            blocks[block] = new ArcRun { First = room, Count = checked(Block(block).Size * arcsPerVertex) };
            room += blocks[block].Count;
        }
    }

    public int VertexCount { get; }

    public ArcRun* Arcs { get; }

    /// <summary>
    /// Adds edges within a piece of whole blocks, whose arcs may move. Disjoint pieces may take edges at the same time.
    /// </summary>
    public void Add(in ArenaList<CostedEdge> edges, Piece piece, Workers workers)
    {
        ArcRun* runs = Arcs;
        CostedEdge* end = edges.Items + edges.Count;
        for (CostedEdge* edge = edges.Items; edge < end; edge++)
        {
            runs[edge->From].Arriving++;
            runs[edge->To].Arriving++;
        }
        int first = BlockStartingAt(piece.Begin);
        workers.For(BlockStartingAt(piece.End) - first, job => MakeRoom(first + job));
        for (CostedEdge* edge = edges.Items; edge < end; edge++)
        {
            ArcRun* from = runs + edge->From, to = runs + edge->To;
            from->First[from->Count++] = new Arc(edge->Cost, edge->To);
            to->First[to->Count++] = new Arc(edge->Cost, edge->From);
        }
    }

    private Piece Block(int block) => new Piece(0, VertexCount).Part(block, blockCount);

    private int BlockStartingAt(int vertex) =>
        vertex == 0 ? 0 : (int)(((long)vertex * blockCount + VertexCount - 1) / VertexCount);

    private void MakeRoom(int block)
    {
        Piece vertices = Block(block);
        long present = 0, arriving = 0;
        for (int vertex = vertices.Begin; vertex < vertices.End; vertex++)
            (present, arriving) = (present + Arcs[vertex].Count, arriving + Arcs[vertex].Arriving);
        if (arriving == 0)
            return;
        long needed = present + arriving;
        if (needed > blocks[block].Count)
        {
            int room = checked((int)(needed + needed / 4));
            blocks[block] = new ArcRun { First = arena.Allocate<Arc>(room), Count = room };
        }

        // Arcs only move towards the end, so going backwards overwrites none.
        Arc* next = blocks[block].First + needed;
        for (ArcRun* run = Arcs + vertices.End - 1; run >= Arcs + vertices.Begin; run--)
        {
            next -= run->Count + run->Arriving;
            if (run->Count > 0 && next != run->First)
                Buffer.MemoryCopy(run->First, next, run->Count * (long)sizeof(Arc), run->Count * (long)sizeof(Arc));
            run->First = next;
            run->Arriving = 0;
        }
    }
}
