using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>Prices sites of which any two may pair.</summary>
internal sealed class AllPairsPricer(Sites sites, SparseGraph graph) : IPricer
{
    public void FindEdges(in DualLayout layout, double margin, Workers workers, ref ArenaList<CostedEdge> found) =>
        Pricing.FindEdges(
            sites, graph, sites.Tree.NodeOf(layout.Piece.Begin, layout.Piece.End), layout, margin, workers, ref found);
}
