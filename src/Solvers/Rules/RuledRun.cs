using EuclideanMatching.Solvers.Blossom;
using EuclideanMatching.Solvers.Exact;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>One solve of ruled sites at their scale: the first edges, the first duals, and the search.</summary>
internal sealed unsafe class RuledRun
{
    /// <summary>Most inputs end with fewer arcs than this. Room that is never written takes no memory.</summary>
    private const int ArcsPerSite = 32;

    private readonly RuledSites sites;
    private readonly SparseGraph edges;
    private readonly int pieceLevel;
    private readonly long dearestCost;
    private readonly Arena arena;
    private readonly Workers workers;

    /// <summary>No radius will pass the ceiling.</summary>
    public RuledRun(RuledSites sites, long ceiling, int pointsPerPiece, Arena arena, Workers workers)
    {
        (this.sites, Ceiling, this.arena, this.workers) = (sites, ceiling, arena, workers);
        dearestCost = Math.Min(sites.DearestCost, 2 * ceiling);
        pieceLevel = sites.Tree.LevelOfNodesUpTo(pointsPerPiece);
        edges = new SparseGraph(sites.Count, 1 << Math.Min(pieceLevel, sites.Tree.Depth), ArcsPerSite, arena);
        Graph = new PricedGraph(edges, new RuledPricer(sites, edges, dearestCost, arena), arena);
        Search = new CeilingSearch(Graph, sites.Groups.HasTwoSides ? 0 : 0, arena, workers);
    }

    public long Ceiling { get; }

    public PricedGraph Graph { get; }

    public CeilingSearch Search { get; }

    public void Solve(int pairLimit, IProgress<double>? progress)
    {
        using (var scratch = new Arena())
        {
            var first = new ArenaList<CostedEdge>(scratch, 4 * sites.Count);
            AllowedNeighbours.List(sites, dearestCost, workers, ref first);
            edges.Add(first, Graph.Whole, workers);
        }
        long? low = pairLimit < sites.Groups.MostPairs() ? CeilingBelow(pairLimit) : null;
        if (!sites.Groups.HasTwoSides)
            new Fusion(sites.Tree, Graph, low ?? Ceiling, progress).SolveParts(pieceLevel, workers);
        else if (low is null && sites.Groups.Count == 2)
            StartSides();
        else
            GreedyStart.Apply(Graph.State, Graph.Whole, low ?? Ceiling);
        if (low is long start)
            Search.Reach(pairLimit, start);
        else
            Search.Settle(Ceiling);
    }

    /// <summary>
    /// A ceiling at which too few sites reach a neighbour for so many pairs. Null if too few have one, so that the limit is idle.
    /// </summary>
    private long? CeilingBelow(int pairs)
    {
        using var scratch = new Arena();
        double* cheapest = scratch.Allocate<double>(sites.Count);
        int count = 0;
        for (int site = 0; site < sites.Count; site++)
        {
            if (edges.Arcs[site].Count > 0)
                cheapest[count++] = edges.Arcs[site].Cheapest();
        }
        if (count <= 2 * pairs + 1)
            return null;
        int* unusedTags = scratch.Allocate<int>(count);
        Geometry.Selection.Split(cheapest, unusedTags, count, 2 * pairs);
        double least = cheapest[2 * pairs];
        for (int at = 2 * pairs; at < count; at++)
            least = Math.Min(least, cheapest[at]);
        return MatchingState.Share((long)least) - 2;
    }

    /// <summary>Much of a larger side stays unpaired, so it starts at the ceiling, and only the smaller side grows.</summary>
    private void StartSides()
    {
        (Piece smaller, Piece larger) = (sites.Groups[0], sites.Groups[1]);
        if (smaller.Size > larger.Size)
            (smaller, larger) = (larger, smaller);
        if (larger.Size < smaller.Size * 1.01)
        {
            GreedyStart.Apply(Graph.State, Graph.Whole, Ceiling);
            return;
        }
        for (int site = 0; site < sites.Count; site++)
            Graph.State.Reset(site, Ceiling);
        GreedyStart.RaiseAndMatch(Graph.State, Graph.Whole, smaller, Ceiling);
    }
}
