using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// The Delaunay edges, which join neighbours at every scale. Blocks of sites are triangulated side by side; then the sites
/// whose triangles' circles leave their block are triangulated together, for the edges between blocks.
/// </summary>
internal sealed unsafe class DelaunayCandidates
{
    private const int SitesPerBlock = 1 << 13;

    private readonly Sites sites;
    private readonly SparseGraph graph;
    private readonly PointSet? map;
    private readonly int level;
    private readonly bool* onSeam;
    private bool failed;

    private DelaunayCandidates(Sites sites, SparseGraph graph, Arena arena)
    {
        this.sites = sites;
        this.graph = graph;
        map = sites.IsOnSphere ? sites.Points.Flatten() : null;
        level = BlockLevel(sites);
        onSeam = arena.Allocate<bool>(sites.Count);
    }

    /// <summary>On a map of the sphere, the tree's boxes overlap, so there it is all one block.</summary>
    public static int BlockLevel(Sites sites) => sites.IsOnSphere ? 0 : sites.Tree.LevelOfNodesUpTo(SitesPerBlock);

    /// <summary>Returns false, with only some edges added, if the sites are too degenerate to triangulate quickly.</summary>
    public static bool TryAdd(Sites sites, SparseGraph graph, Workers workers)
    {
        using var arena = new Arena();
        var candidates = new DelaunayCandidates(sites, graph, arena);
        workers.For(1 << candidates.level, job => candidates.AddBlock((1 << candidates.level) + job, workers.Alone));
        if (candidates.level > 0 && !candidates.failed)
            candidates.AddSeams(workers);
        return !candidates.failed;
    }

    private PlanePoint Position(int site) => map is null
        ? new PlanePoint(sites.Tree.Points.Column(0)[site], sites.Tree.Points.Column(1)[site])
        : new PlanePoint(map[sites.PointOf(site)][0], map[sites.PointOf(site)][1]);

    private void AddBlock(int node, Workers workers)
    {
        using var arena = new Arena();
        (int begin, int end) = sites.Tree.Run(node);
        int count = end - begin;
        PlanePoint* points = arena.Allocate<PlanePoint>(count + 3L);
        for (int at = 0; at < count; at++)
            points[at] = Position(begin + at);
        var mesh = new Triangulation(points, count, arena, workers.CancellationToken);
        if (!mesh.Succeeded)
        {
            failed = true;
            return;
        }

        (int, int)* pairs = arena.Allocate<(int, int)>(3L * count + 4);
        int pairCount = mesh.ListEdges(pairs);
        var edges = new ArenaList<CostedEdge>(arena, pairCount + count);
        for (int at = 0; at < pairCount; at++)
            edges.Add(sites.Edge(begin + pairs[at].Item1, begin + pairs[at].Item2));
        Shortcuts.List(sites, new Piece(begin, end), ref edges, arena);
        graph.Add(edges, new Piece(begin, end), workers);
        if (level > 0)
            mesh.MarkUnsettled(sites.Tree.Box(node), onSeam + begin);
    }

    private void AddSeams(Workers workers)
    {
        using var arena = new Arena();
        var seam = new ArenaList<(int Site, int Block)>(arena);
        for (int block = 1 << level; block < 2 << level; block++)
        {
            (int begin, int end) = sites.Tree.Run(block);
            for (int site = begin; site < end; site++)
            {
                if (onSeam[site])
                    seam.Add((site, block));
            }
        }
        PlanePoint* points = arena.Allocate<PlanePoint>(seam.Count + 3L);
        for (int at = 0; at < seam.Count; at++)
            points[at] = Position(seam[at].Site);
        var mesh = new Triangulation(points, seam.Count, arena, workers.CancellationToken);
        failed = !mesh.Succeeded;

        (int, int)* pairs = arena.Allocate<(int, int)>(3L * seam.Count + 4);
        var edges = new ArenaList<CostedEdge>(arena);
        for (int at = 0, count = mesh.ListEdges(pairs); at < count; at++)
        {
            (int a, int b) = pairs[at];
            if (seam[a].Block != seam[b].Block)
                edges.Add(sites.Edge(seam[a].Site, seam[b].Site));
        }
        graph.Add(edges, new Piece(0, sites.Count), workers);
    }
}
