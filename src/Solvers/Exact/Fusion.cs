using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Solves the k-d tree's nodes as pieces, small ones first and side by side. A larger piece goes on from its parts'
/// solutions, in which only the points matched to the walls between them are open. The splits depend on the points alone.
/// </summary>
internal sealed unsafe class Fusion(Sites sites, SparseGraph graph, Arena arena, IProgress<double>? progress)
{
    private readonly KdTree tree = sites.Tree;

    public MatchingState State { get; } = new(graph, arena);

    /// <summary>Leaves an optimal matching in <see cref="State"/>, and returns the duals that prove it.</summary>
    public DualLayout Solve(int pointsPerPiece, Workers workers)
    {
        int level = tree.LevelOfNodesUpTo(pointsPerPiece);
        workers.For(1 << level, job => GreedyStart.Apply(State, PieceOf((1 << level) + job)));
        for (; level > 0; level = Math.Max(0, level - Tune.Fan))
        {
            workers.For(1 << level, job => SolvePiece((1 << level) + job, workers.Alone));
            Tune.Log($"level {level}");
        }
        progress?.Report(0.5);
        SolvePiece(1, workers);
        return new DualLayout(State, PieceOf(1), arena);
    }

    private void SolvePiece(int node, Workers workers)
    {
        Piece piece = PieceOf(node);
        while (true)
        {
            Complete(piece, workers.CancellationToken);
            if (node == 1) Tune.Log("root run");
            if (node != 1 && (Tune.PriceAt >> KdTree.LevelOf(node) & 1) == 0) return;
            using var scratch = new Arena();
            var layout = new DualLayout(State, piece, scratch);
            var violated = new ArenaList<CostedEdge>(scratch);
            Pricer.FindViolations(sites, node, layout, workers, ref violated);
            if (node == 1) { Tune.Log($"price {violated.Count}"); Interlocked.Increment(ref Tune.Rounds); Interlocked.Add(ref Tune.Violations, violated.Count); }
            if (violated.Count == 0)
                return;
            graph.Add(violated.Items, violated.Count);
            var repair = new DualRepair(State, piece, scratch);
            for (int at = 0; at < violated.Count; at++)
                repair.Admit(violated[at]);
            if (node == 1) Tune.Log("admit");
        }
    }

    private void Complete(Piece piece, CancellationToken cancellationToken)
    {
        int spare = piece.Size == sites.Count ? piece.Size % 2 : 0;
        if (!Search.Run(State, piece, spare, Search.NoCeiling, cancellationToken))
            throw new InvalidOperationException("The candidate edges hold no perfect matching.");
        if (spare == 0)
            return;
        // The point left out is matched to an extra one at distance zero from all, whose dual is minus the largest radius.
        long ceiling = long.MinValue;
        for (int site = 0; site < sites.Count; site++)
            ceiling = Math.Max(ceiling, State.Radius(site));
        Search.Run(State, piece, spare: 0, ceiling, cancellationToken);
    }

    private Piece PieceOf(int node)
    {
        (int begin, int end) = tree.Run(node);
        return new Piece(begin, end);
    }
}
