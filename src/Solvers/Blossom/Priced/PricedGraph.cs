namespace EuclideanMatching.Solvers.Blossom;

/// <summary>A sparse graph with its matching, which takes in the edges that its duals show to be missing.</summary>
internal sealed class PricedGraph(SparseGraph graph, IPricer pricer, Arena arena)
{
    public MatchingState State { get; } = new(graph, arena);

    public Piece Whole => new(0, graph.VertexCount);

    /// <summary>
    /// Captures the layout, prices its piece and admits what that finds. Returns false once the duals hold.
    /// </summary>
    public bool AddMissingEdges(in DualLayout layout, double margin, Workers workers)
    {
        using var scratch = new Arena();
        layout.Capture(State, workers);
        var found = new ArenaList<CostedEdge>(scratch);
        bool isComplete = pricer.FindEdges(layout, margin, workers, ref found);
        return found.Count > 0 && Admit(found, layout, workers) || !isComplete;
    }

    /// <summary>Adds the edges to the graph, and makes the duals, of which the layout is a copy, feasible for them.</summary>
    public bool Admit(in ArenaList<CostedEdge> edges, in DualLayout layout, Workers workers)
    {
        using var scratch = new Arena();
        graph.Add(edges, layout.Piece, workers);
        var repair = new DualRepair(State, layout.Piece, scratch);
        bool repaired = false;
        for (int at = 0; at < edges.Count; at++)
        {
            workers.CancellationToken.ThrowIfCancellationRequested();
            CostedEdge edge = edges[at];
            State.NoteNewEdge(edge);
            if (edge.Cost < layout.LeastCost(edge.From, edge.To))
            {
                repair.MakeFeasible(edge);
                repaired = true;
            }
        }
        return repaired;
    }

    public long GreatestRadius()
    {
        long greatest = long.MinValue;
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            greatest = Math.Max(greatest, State.Radius(vertex));
        return greatest;
    }
}
