using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Looks among all pairs under a k-d node for those with negative slack, which is cost - radius - radius + 2 · shared dual.
/// Two boxes are passed over when their gap outweighs their largest radii, less the dual that all of their points share.
/// </summary>
internal sealed unsafe class Pricer
{
    private const int PointsPerJob = 1 << 12;

    private readonly Sites sites;
    private readonly KdTree tree;
    private readonly DualLayout layout;
    private readonly int root;
    private readonly long* radii;
    private readonly int* places;
    private readonly Summary* summaries;
    private readonly Violation* worst;
    private readonly double* reaches;

    private Pricer(Sites sites, int root, in DualLayout layout, Arena arena)
    {
        this.sites = sites;
        this.root = root;
        this.layout = layout;
        tree = sites.Tree;
        int begin = tree.Run(root).Begin;
        // Shifted, so that all four take the sites' own numbers.
        radii = layout.Radii - begin;
        places = layout.Places - begin;
        worst = arena.Allocate<Violation>(layout.Count) - begin;
        reaches = arena.Allocate<double>(layout.Count + PointColumns.Lanes) - begin;
        summaries = arena.Allocate<Summary>(2L << (tree.Depth - KdTree.LevelOf(root)));
    }

    /// <summary>Lists, for each site, its most violated pair with a later site. If there is none, the duals hold for all pairs.</summary>
    public static void FindViolations(Sites sites, int root, in DualLayout layout, Workers workers, ref ArenaList<CostedEdge> violated)
    {
        using var arena = new Arena();
        var pricer = new Pricer(sites, root, layout, arena);
        pricer.Summarise(root);
        int levels = Math.Max(0, sites.Tree.LevelOfNodesUpTo(PointsPerJob) - KdTree.LevelOf(root));
        workers.For(1 << levels, job => pricer.PriceAgainstLaterSites((root << levels) + job, workers.CancellationToken));

        (int begin, int end) = sites.Tree.Run(root);
        for (int site = begin; site < end; site++)
        {
            if (pricer.worst[site].Slack < 0)
                violated.Add(new CostedEdge(site, pricer.worst[site].Other, sites.Cost(site, pricer.worst[site].Other)));
        }
    }

    /// <summary>Numbers the nodes under the root from 1, as the tree numbers its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Summary* SummaryOf(int node) => summaries + node - ((root - 1) << (KdTree.LevelOf(node) - KdTree.LevelOf(root)));

    private Summary Summarise(int node)
    {
        if (!tree.IsLeaf(node))
            return *SummaryOf(node) = Summarise(2 * node).With(Summarise(2 * node + 1));
        (int begin, int end) = tree.Run(node);
        var summary = new Summary(radii[begin], places[begin], places[begin]);
        for (int site = begin; site < end; site++)
        {
            summary = summary.With(new Summary(radii[site], places[site], places[site]));
            reaches[site] = radii[site] * sites.ChordPerCost;
            worst[site] = default;
        }
        return *SummaryOf(node) = summary;
    }

    private void PriceAgainstLaterSites(int node, CancellationToken cancellationToken)
    {
        PriceWithin(node);
        for (int ancestor = node; ancestor != root; ancestor >>= 1)
        {
            if (ancestor % 2 == 0)
                PriceBetween(node, ancestor + 1, cancellationToken);
        }
    }

    private void PriceWithin(int node)
    {
        if (tree.IsLeaf(node))
        {
            (int begin, int end) = tree.Run(node);
            long shared = end - begin > 1 ? layout.Shared(SummaryOf(node)->FirstPlace, SummaryOf(node)->LastPlace) : 0;
            for (int site = begin; site < end - 1; site++)
                PriceSite(site, site + 1, end, shared);
            return;
        }
        PriceWithin(2 * node);
        PriceWithin(2 * node + 1);
        PriceBetween(2 * node, 2 * node + 1, CancellationToken.None);
    }

    /// <summary>The later node is never the deeper one.</summary>
    private void PriceBetween(int earlier, int later, CancellationToken cancellationToken)
    {
        Summary* one = SummaryOf(earlier), other = SummaryOf(later);
        long excess = one->Radius + other->Radius - sites.LeastCost(tree.SquaredGap(earlier, later));
        if (excess <= 0)
            return;
        long shared = layout.Shared(Math.Min(one->FirstPlace, other->FirstPlace), Math.Max(one->LastPlace, other->LastPlace));
        if (excess <= 2 * shared)
            return;

        if (tree.IsLeaf(later))
        {
            PriceLeaves(earlier, later, shared);
        }
        else if (KdTree.LevelOf(later) < KdTree.LevelOf(earlier))
        {
            cancellationToken.ThrowIfCancellationRequested();
            PriceBetween(earlier, 2 * later, cancellationToken);
            PriceBetween(earlier, 2 * later + 1, cancellationToken);
        }
        else
        {
            PriceBetween(2 * earlier, later, cancellationToken);
            PriceBetween(2 * earlier + 1, later, cancellationToken);
        }
    }

    private void PriceLeaves(int earlier, int later, long shared)
    {
        (int begin, int end) = tree.Run(earlier);
        (int otherBegin, int otherEnd) = tree.Run(later);
        double otherReach = Widened(SummaryOf(later)->Radius - 2 * shared);
        for (int first = begin; first < end; first += PointColumns.Lanes)
        {
            uint near = Within(tree.SquaredGapsToPoints(later, first), first, end, otherReach);
            for (; near != 0; near &= near - 1)
                PriceSite(first + BitOperations.TrailingZeroCount(near), otherBegin, otherEnd, shared);
        }
    }

    /// <summary>Prices one site against a run of at most a leaf, with all of which it shares at least the given dual.</summary>
    private void PriceSite(int site, int begin, int end, long shared)
    {
        PointColumns points = tree.Points;
        double reach = Widened(radii[site] - 2 * shared);
        uint near = 0;
        for (int first = begin; first < end; first += PointColumns.Lanes)
            near |= Within(points.SquaredDistances(site, first), first, end, reach) << (first - begin);
        for (; near != 0; near &= near - 1)
        {
            int other = begin + BitOperations.TrailingZeroCount(near);
            int first = Math.Min(places[site], places[other]), last = places[site] ^ places[other] ^ first;
            long slack = sites.Cost(site, other) - radii[site] - radii[other] + 2 * layout.Shared(first, last);
            if (slack < worst[site].Slack)
                worst[site] = new Violation(slack, other);
        }
    }

    /// <summary>One bit for each of four sites whose own reach, with the given one, may span its distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Within(Vector256<double> squaredDistances, int first, int end, double reach)
    {
        Vector256<double> span = Vector256.Load(reaches + first) + Vector256.Create(reach);
        uint lanes = Vector256.LessThan(squaredDistances, span * Vector256.Abs(span)).ExtractMostSignificantBits();
        return lanes & ~(~0u << (end - first));
    }

    /// <summary>A dual as a distance, with a margin beyond what doubles can lose on values up to the duals' limit.</summary>
    private double Widened(long dual) => (dual + (1 << 14)) * sites.ChordPerCost;

    /// <summary>A node's largest radius, and the places between which its sites lie.</summary>
    private readonly record struct Summary(long Radius, int FirstPlace, int LastPlace)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Summary With(Summary other) => new(
            -Branchless.Min(-Radius, -other.Radius),
            (int)Branchless.Min(FirstPlace, other.FirstPlace),
            (int)-Branchless.Min(-LastPlace, -other.LastPlace));
    }

    private readonly record struct Violation(long Slack, int Other);
}
