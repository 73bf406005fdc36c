using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Solves the k-d tree's nodes as pieces, small ones first and side by side. A larger piece goes on from its parts'
/// solutions, in which only the points matched to the walls between them are open. The splits depend on the points alone.
/// </summary>
internal sealed unsafe class Fusion(Sites sites, SparseGraph graph, Arena arena, IProgress<double>? progress)
{
    private const int LevelsPerFusion = 6;

    /// <summary>
    /// See <see cref="Pricing.FindEdges"/>. A wider margin makes every scan dearer; a narrower one, the last repairs.
    /// </summary>
    private const double Margin = 1.5, SmallPieceMargin = 0.8;

    /// <summary>Below this size, a piece is not worth two threads, and repairs in it are cheap.</summary>
    private const int SmallPiece = 1 << 12;

    private readonly KdTree tree = sites.Tree;

    public MatchingState State { get; } = new(graph, arena);

    /// <summary>Leaves an optimal matching in <see cref="State"/>, and returns the duals that prove it.</summary>
    public DualLayout Solve(int firstLevel, Workers workers)
    {
        int stages = 1, piecesDone = 0;
        for (int level = firstLevel; level >= 0; level = NextLevel(level))
            stages++;
        for (int level = firstLevel, stage = 0; level >= 0; level = NextLevel(level), stage++, piecesDone = 0)
        {
            workers.For(1 << level, job =>
            {
                SolvePiece((1 << level) + job, level == firstLevel, level == 0 ? workers : workers.Alone);
                progress?.Report((stage + Math.ScaleB(Interlocked.Increment(ref piecesDone), -level)) / stages);
            });
        }

        var layout = new DualLayout(PieceOf(KdTree.Root), arena);
        while (AddMissingEdges(KdTree.Root, layout, margin: 0, workers))
            Complete(PieceOf(KdTree.Root), workers.CancellationToken);
        return layout;
    }

    /// <summary>
    /// Each fusion costs a sweep of the large blossoms, so there are few. The last but one makes two halves; -1 ends.
    /// </summary>
    private int NextLevel(int level)
    {
        if (level - LevelsPerFusion > 2)
            return level - LevelsPerFusion;
        return level > 1 && sites.Count >= SmallPiece ? 1 : Math.Min(level - 1, 0);
    }

    private void SolvePiece(int node, bool isFirst, Workers workers)
    {
        Piece piece = PieceOf(node);
        if (isFirst)
        {
            GreedyStart.Apply(State, piece);
        }
        else if (KdTree.LevelOf(node) <= tree.Depth)
        {
            // An edge found missing later would tear down the large blossoms that this run is about to build.
            using var scratch = new Arena();
            AddMissingEdges(node, new DualLayout(piece, scratch), piece.Size < SmallPiece ? SmallPieceMargin : Margin, workers);
        }
        Complete(piece, workers.CancellationToken);
    }

    /// <summary>Prices the node's pairs and admits what that finds. Returns whether it found any.</summary>
    private bool AddMissingEdges(int node, in DualLayout layout, double margin, Workers workers)
    {
        using var scratch = new Arena();
        layout.Capture(State, workers);
        var found = new ArenaList<CostedEdge>(scratch);
        Pricing.FindEdges(sites, graph, node, layout, margin, workers, ref found);
        if (found.Count > 0)
            Admit(found, PieceOf(node), layout, workers);
        return found.Count > 0;
    }

    /// <summary>Adds the edges to the graph, and makes the duals, of which the layout is a copy, feasible for them.</summary>
    private void Admit(in ArenaList<CostedEdge> edges, Piece piece, in DualLayout layout, Workers workers)
    {
        using var scratch = new Arena();
        graph.Add(edges, piece, workers);
        var repair = new DualRepair(State, piece, scratch);
        for (int at = 0; at < edges.Count; at++)
        {
            workers.CancellationToken.ThrowIfCancellationRequested();
            CostedEdge edge = edges[at];
            State.NoteNewEdge(edge);
            if (edge.Cost < layout.LeastCost(edge.From, edge.To))
                repair.MakeFeasible(edge);
        }
    }

    private void Complete(Piece piece, CancellationToken cancellationToken)
    {
        if (piece.Size < sites.Count)
        {
            // Nodes that this cannot match wait for a larger piece.
            Search.Run(State, piece, spare: 0, Search.NoCeiling, cancellationToken);
            return;
        }
        while (!Search.Run(State, piece, spare: piece.Size % 2, Search.NoCeiling, cancellationToken))
            AddPath(piece, cancellationToken);
        if (piece.Size % 2 == 0)
            return;
        // The point left out is matched to an extra one at distance zero from all, whose dual is minus the largest radius.
        long ceiling = long.MinValue;
        for (int site = 0; site < sites.Count; site++)
            ceiling = Math.Max(ceiling, State.Radius(site));
        Search.Run(State, piece, spare: 0, ceiling, cancellationToken);
    }

    /// <summary>For the rare graph that has no perfect matching: with the path through all sites, it surely has.</summary>
    private void AddPath(Piece whole, CancellationToken cancellationToken)
    {
        using var scratch = new Arena();
        var path = new ArenaList<CostedEdge>(scratch, sites.Count);
        for (int site = 1; site < sites.Count; site++)
            path.Add(sites.Edge(site - 1, site));
        var layout = new DualLayout(whole, scratch);
        var workers = new Workers(1, cancellationToken);
        layout.Capture(State, workers);
        Admit(path, whole, layout, workers);
    }

    private Piece PieceOf(int node)
    {
        (int begin, int end) = tree.Run(node);
        return new Piece(begin, end);
    }
}
