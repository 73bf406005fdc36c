using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>Chooses the edges to begin with. The choice affects only speed, since pricing adds whatever is missing.</summary>
internal static class Candidates
{
    /// <summary>Most inputs end with fewer arcs than this. Room that is never written takes no memory.</summary>
    private const int ArcsPerSite = 24;

    /// <summary>
    /// The graph's blocks are the tree's nodes at <paramref name="pieceLevel"/> or below, so those can take edges side by side.
    /// </summary>
    public static SparseGraph Choose(Sites sites, int pieceLevel, Arena arena, Workers workers)
    {
        int blockCount = 1 << Math.Max(Math.Min(pieceLevel, sites.Tree.Depth), DelaunayCandidates.BlockLevel(sites));
        if (sites.IsOnSphere || sites.Points.Dimensions == 2)
        {
            var triangulated = new SparseGraph(sites.Count, blockCount, ArcsPerSite, arena);
            if (DelaunayCandidates.TryAdd(sites, triangulated, workers))
                return triangulated;
        }
        var graph = new SparseGraph(sites.Count, blockCount, ArcsPerSite, arena);
        NeighbourCandidates.Add(sites, graph, workers);
        return graph;
    }
}
