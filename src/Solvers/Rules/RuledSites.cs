using System.Runtime.CompilerServices;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;
using EuclideanMatching.Solvers.Exact;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>Sites with their rules, in the forms that let a search pass over whole runs and boxes.</summary>
internal sealed unsafe class RuledSites
{
    /// <summary>A cost this near the cap's cannot tell on which side of the cap its pair lies.</summary>
    private const long CapDoubt = 4;

    private readonly PairingRules rules;
    private readonly int* groupOf;
    private readonly long surelyAllowed;

    public RuledSites(PointSet points, PairingRules rules, Groups groups, Func<int, int> scale, Arena arena, Workers workers)
    {
        (this.rules, Groups) = (rules, groups);
        int count = groups.Points.Length;
        int* members = arena.Allocate<int>(count);
        groups.Points.CopyTo(new Span<int>(members, count));
        Sites = new Sites(points, members, count, arena, workers, scale, groups.Count > 1 ? [.. groups.Starts.Distinct()] : null);

        groupOf = arena.Allocate<int>(count);
        for (int group = 0; group < groups.Count; group++)
            new Span<int>(groupOf + groups[group].Begin, groups[group].Size).Fill(group);
        Labels = arena.Allocate<int>(count);
        ReadOnlySpan<int> between = rules.Between.Span;
        for (int site = 0; site < count; site++)
            Labels[site] = between.IsEmpty ? site : between[Sites.PointOf(site)];

        long capCost = Sites.CostOf(rules.MaxDistance ?? double.PositiveInfinity);
        DearestCost = Math.Min(capCost, Sites.CostOf(Math.ScaleB(1.0, Sites.Extent + 1))) + CapDoubt;
        surelyAllowed = rules.Forbidden.IsEmpty ? capCost - CapDoubt : -1;
    }

    public Sites Sites { get; }

    public KdTree Tree => Sites.Tree;

    public int Count => Sites.Count;

    public Groups Groups { get; }

    /// <summary>Sites with the same label may not pair. With no rule on labels, each has its own.</summary>
    public int* Labels { get; }

    /// <summary>No allowed pair costs more.</summary>
    public long DearestCost { get; }

    /// <summary>
    /// One in so many of each group, at the same scale. Sites are in the tree's order, so they are evenly spread.
    /// </summary>
    public RuledSites Sample(int oneIn, Arena arena, Workers workers)
    {
        Groups kept = Groups.Keep(site => (site - Groups[groupOf[site]].Begin) % oneIn == oneIn / 2 ? Sites.PointOf(site) : null);
        return new RuledSites(Sites.Points, rules, kept, _ => Sites.ScaleExponent, arena, workers);
    }

    public Piece PartnersOf(int site) => Groups.PartnersOf(groupOf[site]);

    /// <summary>For a site and one among its partners, with another label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int site, int other, long cost) =>
        cost <= surelyAllowed || cost <= DearestCost && rules.Allows(Sites.Points, Sites.PointOf(site), Sites.PointOf(other));
}
