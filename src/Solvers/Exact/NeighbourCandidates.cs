using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Edges to the nearest neighbours, in any dimension. A tight group has all its neighbours within itself,
/// so ever thinner samples of the sites are joined to their nearest neighbours too.
/// </summary>
internal static unsafe class NeighbourCandidates
{
    private const int Neighbours = 8;
    private const int Thinning = 8;
    private const int SitesPerJob = 1 << 10;

    public static void Add(Sites sites, SparseGraph graph, Workers workers)
    {
        using var arena = new Arena();
        var edges = new ArenaList<CostedEdge>(arena, checked(sites.Count * (Neighbours - 1)));
        ListEdges(sites, sites.Tree, null, workers, ref edges);
        for (long step = Thinning; step < sites.Count; step *= Thinning)
        {
            int count = (int)((sites.Count + step - 1) / step);
            var sample = new PointColumns(count, sites.Tree.Points.Dimensions, arena);
            int* sampleSites = arena.Allocate<int>(count);
            for (int at = 0; at < count; at++)
                sample.CopyPoint(at, sites.Tree.Points, sampleSites[at] = (int)(at * step));
            ListEdges(sites, new KdTree(sample, sampleSites, arena, workers), sampleSites, workers, ref edges);
        }
        graph.Add(edges, new Piece(0, sites.Count), workers);
    }

    /// <summary>The site at each of the tree's positions is the position itself if <paramref name="siteAt"/> is null.</summary>
    private static void ListEdges(Sites sites, KdTree tree, int* siteAt, Workers workers, ref ArenaList<CostedEdge> edges)
    {
        using var arena = new Arena();
        int each = Math.Min(Neighbours, tree.Points.Count - 1);
        int level = tree.LevelOfNodesUpTo(SitesPerJob), below = tree.Depth - level;
        int* neighbours = arena.Allocate<int>((long)tree.Points.Count * each);
        workers.For(1 << level, job =>
        {
            var search = new NearestNeighbours(tree, each, arena);
            for (int leaf = ((1 << level) + job) << below, end = leaf + (1 << below); leaf < end; leaf++)
            {
                workers.CancellationToken.ThrowIfCancellationRequested();
                for (int point = tree.Run(leaf).Begin; point < tree.Run(leaf).End; point++)
                    search.Find(leaf, point, neighbours + (long)point * each);
            }
        });

        for (int point = 0; point < tree.Points.Count; point++)
        {
            workers.CancellationToken.ThrowIfCancellationRequested();
            foreach (int other in NeighboursOf(point))
            {
                if (point < other || !NeighboursOf(other).Contains(point))
                    edges.Add(siteAt is null ? sites.Edge(point, other) : sites.Edge(siteAt[point], siteAt[other]));
            }
        }

        ReadOnlySpan<int> NeighboursOf(int point) => new(neighbours + (long)point * each, each);
    }
}
