using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Solves the k-d tree's nodes as pieces, small ones first and side by side. A larger piece goes on from its parts'
/// solutions, in which only the points matched to the walls between them are open. The splits depend on the points alone.
/// </summary>
internal sealed unsafe class Fusion(Sites sites, SparseGraph graph, Arena arena, IProgress<double>? progress)
{
    private static readonly int LevelsPerFusion = (int)Tune.Get("FAN", 6);
    private static readonly double Margin = Tune.Get("M", 1.5), SmallMargin = Tune.Get("SM", 0.8);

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
            Tune.Log($"level {level}");
        }

        Piece whole = PieceOf(KdTree.Root);
        var layout = new DualLayout(whole, arena);
        while (AddMissingEdges(KdTree.Root, layout, margin: 0, workers, onlyIfViolated: true))
        {
            Complete(whole, workers.CancellationToken);
            Tune.Log("repair run");
        }
        return layout;
    }

    /// <summary>Each fusion costs a sweep of the large blossoms, so there are few. The last but one makes two halves; -1 ends.</summary>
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
            AddMissingEdges(node, new DualLayout(piece, scratch), piece.Size < SmallPiece ? SmallMargin : Margin, workers, onlyIfViolated: false);
        }
        Complete(piece, workers.CancellationToken);
    }

    /// <summary>Prices the node's pairs, and makes the duals feasible for the edges that this adds. Returns whether it added them.</summary>
    private bool AddMissingEdges(int node, in DualLayout layout, double margin, Workers workers, bool onlyIfViolated)
    {
        using var scratch = new Arena();
        layout.Capture(State, workers);
        if (node == 1) Tune.Log("layout");
        var found = new ArenaList<CostedEdge>(scratch);
        Pricing.FindEdges(sites, graph, node, layout, margin, workers, ref found);
        ArenaList<CostedEdge> violated = Violated(found, layout, scratch);
        if (node == 1) Tune.Log($"price {violated.Count} {found.Count}");
        if (onlyIfViolated) { Interlocked.Increment(ref Tune.Rounds); Interlocked.Add(ref Tune.Violations, violated.Count); }
        if (onlyIfViolated && violated.Count == 0)
            return false;
        Admit(PieceOf(node), found, violated, scratch, workers);
        if (node == 1) Tune.Log("admit");
        return true;
    }

    private static ArenaList<CostedEdge> Violated(in ArenaList<CostedEdge> edges, in DualLayout layout, Arena scratch)
    {
        var violated = new ArenaList<CostedEdge>(scratch);
        for (int at = 0; at < edges.Count; at++)
        {
            if (edges[at].Cost < layout.LeastCost(edges[at].From, edges[at].To))
                violated.Add(edges[at]);
        }
        return violated;
    }

    private void Admit(Piece piece, in ArenaList<CostedEdge> edges, in ArenaList<CostedEdge> violated, Arena scratch, Workers workers)
    {
        graph.Add(edges, piece, workers);
        for (int at = 0; at < edges.Count; at++)
            State.NoteNewEdge(edges[at]);
        var repair = new DualRepair(State, piece, scratch);
        for (int at = 0; at < violated.Count; at++)
            repair.MakeFeasible(violated[at]);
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
        Admit(whole, path, Violated(path, layout, scratch), scratch, workers);
    }

    private Piece PieceOf(int node)
    {
        (int begin, int end) = tree.Run(node);
        return new Piece(begin, end);
    }
}
