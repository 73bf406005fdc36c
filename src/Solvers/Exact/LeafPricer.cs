using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Prices the sites of one k-d leaf at a time against all later sites, through three sieves: boxes, then a batch of nearby
/// sites in doubles, then exact integers. Radii are large deep inside blossoms, so each sieve takes off the dual that is shared.
/// </summary>
internal sealed unsafe class LeafPricer
{
    private const int BatchSize = 64;
    private const int KnownSlots = 256;
    private const int EdgesPerSite = 4;

    /// <summary>More than doubles can lose on sums of duals, in units of cost.</summary>
    private const long RoundingAllowance = 1 << 14;

    private readonly Pricing pricing;
    private readonly Sites sites;
    private readonly KdTree tree;
    private readonly DualLayout layout;
    private readonly PointColumns batch;
    private readonly double* batchReaches;
    private readonly int* batchSites;
    private readonly long* batchPaddings;
    private readonly long* known;
    private readonly int* suspects;
    private readonly Finding* findings;
    private int batchCount;
    private int leaf;
    private int begin;
    private int end;
    private NodeBounds own;

    /// <summary>The largest <see cref="WantedRadius"/> in the leaf.</summary>
    private long wantedRadius;

    private long sharedInLeaf;

    /// <summary>From this difference in shared dual on, it pays to look at sites one by one.</summary>
    private long leafScale;
    private bool mixesBlossoms;

    public LeafPricer(Pricing pricing, Arena arena)
    {
        this.pricing = pricing;
        sites = pricing.Sites;
        tree = sites.Tree;
        layout = pricing.Layout;
        batch = new PointColumns(BatchSize, tree.Points.Dimensions, arena);
        batchReaches = arena.Allocate<double>(BatchSize + PointColumns.Lanes);
        // Lanes past a batch's end are computed and dropped, and leftover bits could be slow subnormal numbers.
        new Span<double>(batchReaches, BatchSize).Clear();
        for (int axis = 0; axis < batch.Dimensions; axis++)
            new Span<double>(batch.Column(axis), BatchSize).Clear();
        batchSites = arena.Allocate<int>(BatchSize);
        batchPaddings = arena.Allocate<long>(BatchSize);
        known = arena.Allocate<long>(KnownSlots);
        new Span<byte>(known, KnownSlots * sizeof(long)).Clear();
        suspects = arena.Allocate<int>(KdTree.MaxLeafSize * BatchSize + 1);
        findings = arena.Allocate<Finding>(KdTree.MaxLeafSize * EdgesPerSite);
        new Span<byte>(findings, KdTree.MaxLeafSize * EdgesPerSite * sizeof(Finding)).Clear();
    }

    public void Price(int node, ref ArenaList<CostedEdge> found)
    {
        leaf = node;
        (begin, end) = tree.Run(leaf);
        own = *pricing.BoundsOf(leaf);
        wantedRadius = own.Radius;
        long shared = end - begin > 1 ? layout.Shared(own.FirstPlace, own.LastPlace) : 0;
        long deepest = shared;
        for (int site = begin; site < end; site++)
        {
            AddToBatch(site, own.Padding, shared);
            deepest = Branchless.Max(deepest, layout.SharedWithPrevious[layout.Places[site]]);
        }
        (sharedInLeaf, leafScale) = (shared, 8 * pricing.Graph.Arcs[begin].TwoCheapest().Second);
        mixesBlossoms = deepest - shared > leafScale;
        for (int ancestor = leaf; ancestor != pricing.Root; ancestor >>= 1)
        {
            if (ancestor % 2 == 0)
                Visit(ancestor + 1, Pull(ancestor + 1));
        }
        PriceBatch();

        for (int site = begin; site < end; site++)
        {
            Finding* finding = FindingsOf(site);
            for (Finding* last = finding + EdgesPerSite; finding < last && finding->Slack < 0; finding++)
            {
                found.Add(sites.Edge(site, finding->Other));
                finding->Slack = 0;
            }
        }
    }

    private Finding* FindingsOf(int site) => findings + (site - begin) * EdgesPerSite;

    /// <summary>Once a site's findings are full, only a pair with less slack than the last of them matters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long WantedRadius(int site) => layout.Radii[site] + FindingsOf(site)[EdgesPerSite - 1].Slack;

    /// <summary>The most that a site under the node can take from a pair's slack, before the shared dual is counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Pull(int node)
    {
        NodeBounds* other = pricing.BoundsOf(node);
        return other->Radius + Branchless.Min(own.Padding, other->Padding) - sites.LeastCost(leaf, node);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(int node, long pull)
    {
        if (wantedRadius + pull > 0)
            Descend(node, pull);
    }

    /// <summary>The stronger pull goes first, so that even where nearly all pairs are violated, most are never seen.</summary>
    private void Descend(int node, long pull)
    {
        NodeBounds* other = pricing.BoundsOf(node);
        long shared = layout.Shared(Math.Min(own.FirstPlace, other->FirstPlace), Math.Max(own.LastPlace, other->LastPlace));
        if (wantedRadius + pull <= 2 * shared)
            return;
        if (mixesBlossoms && !AnySiteReaches(node, shared))
            return;
        if (tree.IsLeaf(node))
        {
            GatherLeaf(node, shared);
            return;
        }
        long left = Pull(2 * node), right = Pull(2 * node + 1);
        int stronger = 2 * node + (right > left ? 1 : 0);
        Visit(stronger, Math.Max(left, right));
        Visit(stronger ^ 1, Math.Min(left, right));
    }

    /// <summary>
    /// A leaf that straddles clusters shares little as a whole, though each of its sites shares much with its own.
    /// </summary>
    private bool AnySiteReaches(int node, long sharedByAll)
    {
        NodeBounds* other = pricing.BoundsOf(node);
        long rest = other->Radius + Math.Min(own.Padding, other->Padding);
        for (int site = begin; site < end; site++)
        {
            long excess = WantedRadius(site) + rest - sites.LeastCost(tree.SquaredGapToPoint(node, site));
            int place = layout.Places[site];
            if (excess > 2 * sharedByAll
                && excess > 2 * layout.Shared(Math.Min(place, other->FirstPlace), Math.Max(place, other->LastPlace)))
                return true;
        }
        return false;
    }

    private void GatherLeaf(int node, long shared)
    {
        if (batchCount + KdTree.MaxLeafSize > BatchSize)
            PriceBatch();
        (int first, int last) = tree.Run(node);
        long padding = Math.Min(own.Padding, pricing.BoundsOf(node)->Padding);
        long* radii = layout.Radii + first;
        var chordPerCost = Vector256.Create(sites.ChordPerCost);
        var rest = Vector256.Create(wantedRadius + padding - 2 * shared + RoundingAllowance);
        bool isWorthRefining = sharedInLeaf - shared > leafScale;
        uint near = 0;
        for (int at = 0; at < last - first; at += PointColumns.Lanes)
        {
            Vector256<double> reach = Vector256.ConvertToDouble(Vector256.Load(radii + at) + rest) * chordPerCost;
            near |= PointColumns.Spans(reach, tree.SquaredGapsToPoints(leaf, first + at)) << at;
        }
        for (near &= ~(~0u << (last - first)); near != 0; near &= near - 1)
        {
            int site = first + BitOperations.TrailingZeroCount(near), place = layout.Places[site];
            // Likewise, if it is the other leaf that straddles them.
            AddToBatch(site, padding, isWorthRefining
                ? layout.Shared(Math.Min(place, own.FirstPlace), Math.Max(place, own.LastPlace))
                : shared);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToBatch(int site, long padding, long shared)
    {
        int slot = batchCount++;
        batch.CopyPoint(slot, tree.Points, site);
        batchReaches[slot] = (layout.Radii[site] + padding - 2 * shared + RoundingAllowance) * sites.ChordPerCost;
        batchSites[slot] = site;
        batchPaddings[slot] = padding;
    }

    private void PriceBatch()
    {
        if (batchCount == 0)
            return;
        // The leaf's own sites open its first batch, and each of them needs only those after it.
        bool holdsOwn = batchSites[0] == begin;
        int* next = suspects;
        for (int site = begin; site < end; site++)
            next = ListSuspects(site, NearInBatch(site, holdsOwn ? site - begin + 1 : 0), next);
        for (int* suspect = suspects; suspect < next; suspect++)
            PricePair(begin + (*suspect >> 8), *suspect & 255);
        batchCount = 0;
        wantedRadius = WantedRadius(begin);
        for (int site = begin + 1; site < end; site++)
            wantedRadius = Branchless.Max(wantedRadius, WantedRadius(site));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong NearInBatch(int site, int firstSlot)
    {
        var reach = Vector256.Create(WantedRadius(site) * sites.ChordPerCost);
        ulong near = batch.Within(tree.Points, site, batchCount, batchReaches, reach);
        return near & ~0UL << firstSlot & ~0UL >> (BatchSize - batchCount);
    }

    /// <summary>
    /// Most near pairs are edges already. A small table of the site's arcs drops nearly all of those without a branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int* ListSuspects(int site, ulong near, int* next)
    {
        if (near == 0)
            return next;
        long* table = known;
        long stamp = (long)site << 32;
        ArcRun arcs = pricing.Graph.Arcs[site];
        for (Arc* arc = arcs.First, last = arc + arcs.Count; arc < last; arc++)
            table[arc->To & (KnownSlots - 1)] = stamp + arc->To;
        for (int row = (site - begin) << 8; near != 0; near &= near - 1)
        {
            int slot = BitOperations.TrailingZeroCount(near), other = batchSites[slot];
            *next = row + slot;
            next += table[other & (KnownSlots - 1)] != stamp + other ? 1 : 0;
        }
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PricePair(int site, int slot)
    {
        int other = batchSites[slot];
        long slack = sites.Cost(site, other) - layout.LeastCost(site, other) - batchPaddings[slot];
        Finding* best = FindingsOf(site);
        if (slack >= best[EdgesPerSite - 1].Slack || pricing.Graph.Arcs[site].Reaches(other))
            return;
        int at = EdgesPerSite - 1;
        for (; at > 0 && best[at - 1].Slack > slack; at--)
            best[at] = best[at - 1];
        best[at] = new Finding { Slack = slack, Other = other };
    }

    private struct Finding
    {
        public long Slack;
        public int Other;
    }
}
