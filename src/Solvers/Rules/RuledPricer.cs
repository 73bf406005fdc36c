using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>Prices the allowed pairs, from both of their ends.</summary>
internal sealed unsafe class RuledPricer(RuledSites sites, SparseGraph graph, long dearestCost, Arena arena) : IPricer
{
    private const int EdgesPerSite = 4;

    private readonly RadiusBounds bounds = new(sites, arena);

    public void FindEdges(in DualLayout layout, double margin, Workers workers, ref ArenaList<CostedEdge> found)
    {
        using var scratch = new Arena();
        DualLayout duals = layout;
        int root = sites.Tree.NodeOf(duals.Piece.Begin, duals.Piece.End);
        bounds.Measure(root, duals.Radii, duals.Places, workers);
        var lists = new PartnerLists(duals.Piece, EdgesPerSite, scratch);
        PartnerLists.ForEach(
            duals.Piece,
            () => new PartnerSearch(sites, bounds, root, duals) { Known = graph, DearestCost = dearestCost },
            (search, site) => search.Find(
                site, duals.Radii[site], margin == 0 ? 0 : (long)(margin * Spacing(site)), lists[site], lists.Length),
            workers);
        lists.ListEdges(sites.Sites, ref found);
    }

    /// <summary>A difference of costs, since two sides may lie far apart.</summary>
    private long Spacing(int site) => graph.Arcs[site].SecondCheapest() - (sites.Groups.HasTwoSides ? graph.Arcs[site].Cheapest() : 0);
}
