using System.Runtime.CompilerServices;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>The largest radius and padding under a k-d node, and the places between which its sites lie.</summary>
internal readonly record struct NodeBounds(long Radius, long Padding, int FirstPlace, int LastPlace)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NodeBounds With(NodeBounds other) => new(
        Branchless.Max(Radius, other.Radius),
        Branchless.Max(Padding, other.Padding),
        (int)Branchless.Min(FirstPlace, other.FirstPlace),
        (int)Branchless.Max(LastPlace, other.LastPlace));
}

/// <summary>
/// One pass over all pairs under a k-d node, for the missing edges whose slack is negative, or small enough that it may turn so.
/// The slack of a pair is its cost, less both radii, plus twice the dual of the blossoms that hold both.
/// </summary>
internal sealed unsafe class Pricing
{
    private const int SitesPerJob = 1 << 11, SpacingPerUnrest = 8;

    /// <summary>Random points never come this near to rest, and there a narrower margin costs more repairs than it saves.</summary>
    private const int LeastCalmOfLattice = 32;

    private readonly NodeBounds* bounds;
    private readonly int rootLevel;
    private readonly double margin;

    private Pricing(Sites sites, SparseGraph graph, int root, in DualLayout layout, double margin, Arena arena)
    {
        Sites = sites;
        Graph = graph;
        Root = root;
        Layout = layout;
        this.margin = margin;
        rootLevel = KdTree.LevelOf(root);
        bounds = arena.Allocate<NodeBounds>(2L << (sites.Tree.Depth - rootLevel));
    }

    public Sites Sites { get; }

    public SparseGraph Graph { get; }

    public int Root { get; }

    public DualLayout Layout { get; }

    /// <summary>
    /// Lists the few missing edges of least slack at each site. If none is violated, the duals hold for all pairs.
    /// </summary>
    /// <param name="sites">The points and their tree.</param>
    /// <param name="graph">Its edges are feasible already.</param>
    /// <param name="root">The node whose sites are priced.</param>
    /// <param name="layout">The duals of those sites.</param>
    /// <param name="margin">
    /// Slack counts as small below a padding of this many times the usual cost from a site to its second neighbour,
    /// taken at the denser end.
    /// </param>
    /// <param name="workers">The threads to use. They do not change the result.</param>
    /// <param name="found">Takes the edges.</param>
    public static void FindEdges(
        Sites sites, SparseGraph graph, int root, in DualLayout layout,
        double margin, Workers workers, ref ArenaList<CostedEdge> found)
    {
        using var arena = new Arena();
        var pricing = new Pricing(sites, graph, root, layout, margin, arena);
        int levels = Math.Max(0, sites.Tree.LevelOfNodesUpTo(SitesPerJob) - pricing.rootLevel);
        workers.For(1 << levels, job => pricing.Bound((root << levels) + job));
        for (int node = (1 << levels) - 1; node > 0; node--)
            pricing.bounds[node] = pricing.bounds[2 * node].With(pricing.bounds[2 * node + 1]);

        var lists = new ArenaList<CostedEdge>[1 << levels];
        workers.For(1 << levels, job =>
        {
            using var scratch = new Arena();
            var list = new ArenaList<CostedEdge>(scratch, 1024);
            var pricer = new LeafPricer(pricing, scratch);
            int node = (root << levels) + job, below = sites.Tree.Depth - KdTree.LevelOf(node);
            for (int leaf = node << below; leaf < (node + 1) << below; leaf++)
            {
                workers.CancellationToken.ThrowIfCancellationRequested();
                pricer.Price(leaf, ref list);
            }
            lists[job] = new ArenaList<CostedEdge>(arena, list.Count);
            lists[job].AddRange(list);
        });
        int total = 0;
        foreach (ArenaList<CostedEdge> list in lists)
            total += list.Count;
        found.Reserve(total);
        foreach (ArenaList<CostedEdge> list in lists)
            found.AddRange(list);
    }

    /// <summary>The nodes under the root are stored from 1, numbered as the tree numbers its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NodeBounds* BoundsOf(int node) => bounds + node - ((Root - 1) << (KdTree.LevelOf(node) - rootLevel));

    private NodeBounds Bound(int node)
    {
        if (!Sites.Tree.IsLeaf(node))
            return *BoundsOf(node) = Bound(2 * node).With(Bound(2 * node + 1));
        (int begin, int end) = Sites.Tree.Run(node);
        long* radii = Layout.Radii;
        int* places = Layout.Places;
        var leaf = new NodeBounds(
            radii[begin], margin == 0 ? 0 : (long)(margin * Spacing(begin, end)), places[begin], places[begin]);
        for (int site = begin + 1; site < end; site++)
            leaf = leaf.With(new NodeBounds(radii[site], 0, places[site], places[site]));
        return *BoundsOf(node) = leaf;
    }

    /// <summary>
    /// The cost to the second neighbour, but less where radii stay near half the cost to the first. They do on a lattice, where a
    /// full margin would admit whole rings of ties that are never used.
    /// </summary>
    private double Spacing(int begin, int end)
    {
        double second = 0, unrest = 0;
        for (int site = begin; site < end; site++)
        {
            (long least, long next) = Graph.Arcs[site].TwoCheapest();
            second += next;
            unrest += Math.Abs(Layout.Radii[site] - (least >> 1));
        }
        return (second > LeastCalmOfLattice * unrest ? SpacingPerUnrest * unrest : second) / (end - begin);
    }
}
