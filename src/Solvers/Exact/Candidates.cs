using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>Chooses the edges to begin with. The choice affects only speed, since pricing adds whatever is missing.</summary>
internal static class Candidates
{
    public static SparseGraph Choose(Sites sites, Arena arena, Workers workers)
    {
        if (sites.IsOnSphere || sites.Points.Dimensions == 2)
        {
            var triangulated = new SparseGraph(sites.Count, arena);
            if (DelaunayCandidates.TryAdd(sites, triangulated, workers))
                return triangulated;
        }
        var graph = new SparseGraph(sites.Count, arena);
        NeighbourCandidates.Add(sites, graph, workers);
        return graph;
    }
}
