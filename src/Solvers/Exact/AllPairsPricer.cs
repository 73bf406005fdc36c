using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>Prices sites of which any two may pair.</summary>
internal sealed class AllPairsPricer(Sites sites, SparseGraph graph) : IPricer
{
    public bool FindEdges(in DualLayout layout, double margin, Workers workers, ref ArenaList<CostedEdge> found)
    {
        int node = sites.Tree.NodeOf(layout.Piece.Begin, layout.Piece.End);
        Pricing.FindEdges(sites, graph, node, layout, margin, workers, ref found);
        return true;
    }
}
