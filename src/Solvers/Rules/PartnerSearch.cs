using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;
using EuclideanMatching.Solvers.Exact;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>An allowed partner of some site, or none if <see cref="Site"/> is negative.</summary>
internal readonly record struct Partner(long Slack, int Site);

/// <summary>
/// Finds a site's allowed partners of least slack; with equal radii, the nearest. Each site breaks ties in its own way, or
/// thousands on one spot would all choose the same few. One instance serves one thread.
/// </summary>
internal sealed unsafe class PartnerSearch(RuledSites ruled, RadiusBounds bounds, int root, long* radii)
{
    /// <summary>More than doubles can lose on sums of duals, in units of cost.</summary>
    private const long RoundingAllowance = 1 << 10;

    private const long Never = long.MaxValue;

    private readonly Sites sites = ruled.Sites;
    private readonly KdTree tree = ruled.Tree;
    private readonly DualLayout layout;
    private readonly bool hasBlossoms;
    private Partner* found;
    private int wanted, site, label, place;
    private long radius, worst;
    private uint coins;
    private Piece partners;

    public PartnerSearch(RuledSites ruled, RadiusBounds bounds, int root, in DualLayout layout)
        : this(ruled, bounds, root, layout.Radii) => (this.layout, hasBlossoms) = (layout, !ruled.Groups.HasTwoSides);

    /// <summary>Pairs that are edges of this graph are passed over.</summary>
    public SparseGraph? Known { get; init; }

    /// <summary>Pairs that cost more are passed over.</summary>
    public long DearestCost { get; init; } = ruled.DearestCost;

    /// <summary>Whether sites with lower numbers count. A pass over all sites sees every pair without them.</summary>
    public bool LooksBack { get; init; } = true;

    /// <summary>Fills the list with the best partners whose slack is below the limit, least first, and then with none.</summary>
    public void Find(int of, long ownRadius, long limit, Partner* list, int length)
    {
        (site, radius, worst, label, partners) = (of, ownRadius, limit, ruled.Labels[of], ruled.PartnersOf(of));
        if (!LooksBack)
            partners = partners with { Begin = of + 1 };
        found = list;
        wanted = length;
        place = hasBlossoms ? layout.Places[of] : 0;
        coins = (uint)((ulong)(of + 1) * 0x9E3779B97F4A7C15 >> 32);
        for (int at = 0; at < length; at++)
            list[at] = new Partner(limit, -1);
        if (!partners.Holds(of) && LooksBack)
            Visit(root);
        else
            Ascend();
    }

    /// <summary>From the site's own leaf upwards, which spares the bounds of the nodes that hold it.</summary>
    private void Ascend()
    {
        int node = tree.LeafOf(site);
        ScanLeaf(node);
        for (; node > root; node >>= 1)
            Visit(node ^ 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(int node)
    {
        if (LeastSlack(node) < worst)
            Descend(node);
    }

    private void Descend(int node)
    {
        if (tree.IsLeaf(node))
        {
            ScanLeaf(node);
            return;
        }
        long left = LeastSlack(2 * node), right = LeastSlack(2 * node + 1);
        int better = 2 * node + (left == right ? (int)(coins >> (31 - KdTree.LevelOf(node))) & 1 : right < left ? 1 : 0);
        if (Math.Min(left, right) < worst)
            Descend(better);
        if (Math.Max(left, right) < worst)
            Descend(better ^ 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LeastSlack(int node)
    {
        (int begin, int end) = tree.Run(node);
        if (end <= partners.Begin || begin >= partners.End)
            return Never;
        long tallest = bounds[node].Unlike(label);
        long cost = sites.IsOnSphere ? LeastCostOnSphere(node, begin) : sites.LeastCost(tree.SquaredGapToPoint(node, site));
        if (cost > DearestCost || tallest == RadiusBounds.Absent)
            return Never;
        long slack = cost - radius - tallest;
        return hasBlossoms && slack < worst ? slack + 2 * SharedWith(node) : slack;
    }

    /// <summary>A box's bound on the sphere is a little low, and would rule out no tie among places on one spot.</summary>
    private long LeastCostOnSphere(int node, int member)
    {
        double* box = tree.Box(node);
        return box[0] == box[3] && box[1] == box[4] && box[2] == box[5]
            ? sites.Cost(site, member)
            : sites.LeastCost(tree.SquaredGapToPoint(node, site));
    }

    private long SharedWith(int node)
    {
        int first = Math.Min(place, bounds[node].FirstPlace), last = Math.Max(place, bounds[node].LastPlace);
        return first < last ? layout.Shared(first, last) : 0;
    }

    private void ScanLeaf(int leaf)
    {
        (int begin, int end) = tree.Run(leaf);
        (begin, end) = (Math.Max(begin, partners.Begin), Math.Min(end, partners.End));
        var rest = Vector256.Create(worst + radius - (hasBlossoms ? 2 * SharedWith(leaf) : 0) + RoundingAllowance);
        var chordPerCost = Vector256.Create(sites.ChordPerCost * (1 + 1e-15));
        var dearest = Vector256.Create(DearestCost + RoundingAllowance);
        uint near = 0;
        for (int first = begin; first < end; first += PointColumns.Lanes)
        {
            Vector256<double> reach = Vector256.ConvertToDouble(Vector256.Min(Vector256.Load(radii + first) + rest, dearest));
            near |= PointColumns.Spans(reach * chordPerCost, tree.Points.SquaredDistances(site, first)) << (first - begin);
        }
        int turn = (int)coins & 15;
        for (near = BitOperations.RotateRight(near & ~(~0u << (end - begin)), turn); near != 0; near &= near - 1)
            Offer(begin + ((BitOperations.TrailingZeroCount(near) + turn) & 31));
    }

    private void Offer(int other)
    {
        if (ruled.Labels[other] == label)
            return;
        long cost = sites.Cost(site, other), slack = cost - radius - radii[other];
        if (hasBlossoms && slack < worst)
            slack = cost - layout.LeastCost(site, other);
        if (slack >= worst || cost > DearestCost || Known?.Arcs[site].Reaches(other) == true || !ruled.Allows(site, other, cost))
            return;
        int at = wanted - 1;
        for (; at > 0 && found[at - 1].Slack > slack; at--)
            found[at] = found[at - 1];
        found[at] = new Partner(slack, other);
        worst = found[wanted - 1].Slack;
    }
}
