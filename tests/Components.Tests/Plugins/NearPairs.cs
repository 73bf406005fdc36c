using EuclideanMatching;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers;

namespace MyPlugin;

public static class NearPairs
{
    /// <summary>The shortest way to pair every point with a near one, or null if there is none.</summary>
    public static Matching? Find(PointSet points, int neighbours)
    {
        (int A, int B)[] edges = Neighbourhood.NearestEdges(points, neighbours);
        int[]? chosen = GraphMatcher.FindPerfectMatching(points.Count, Neighbourhood.WithCosts(points, edges));
        return chosen is null ? null : Matching.FromPairs(points.Count, chosen.Select(edge => edges[edge]));
    }
}
