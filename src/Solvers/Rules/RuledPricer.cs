using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>Prices the allowed pairs. Between two sides, hubs are common, so there each pair is seen from both ends.</summary>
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
            () => new PartnerSearch(sites, bounds, root, duals)
            {
                Known = graph,
                DearestCost = dearestCost,
                LooksBack = sites.Groups.HasTwoSides,
            },
            (search, site) => search.Find(
                site, duals.Radii[site], margin == 0 ? 0 : (long)(margin * graph.Arcs[site].SecondCheapest()),
                lists[site], lists.Length),
            workers);
        lists.ListEdges(sites.Sites, ref found);
    }

}
