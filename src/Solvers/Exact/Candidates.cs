using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

internal static unsafe class Candidates
{
    public static SparseGraph Choose(Sites sites, Arena arena, Workers workers)
    {
        int n = sites.Count;
        var graph = new SparseGraph(n, arena);
        using var scratch = new Arena();
        var set = new List<long>();
        void Add(int a, int b) { if (a < n && b < n && a != b) set.Add((long)Math.Min(a, b) << 32 | (uint)Math.Max(a, b)); }
        var cols = sites.Tree.Points;
        bool plane = cols.Dimensions == 2;
        if (plane)
        {
            var pts = scratch.Allocate<PlanePoint>(n + 3);
            for (int i = 0; i < n; i++) pts[i] = new(cols.Column(0)[i], cols.Column(1)[i]);
            var t = new Triangulation(pts, n, scratch);
            Tune.Log($"delaunay {t.Succeeded}");
            plane = t.Succeeded;
            for (int e = 0; e < t.End; e++)
            {
                if ((e & 3) == 3 || t.Twin(e) < e || t.Twin(e) == 3) continue;
                int a = t.Origin(e), b = t.Origin(Triangulation.Next(e)), c = t.Origin(Triangulation.Previous(e)), d = t.Origin(Triangulation.Previous(t.Twin(e)));
                Add(a, b);
                double L(int x, int y) => Math.Sqrt((pts[x] - pts[y]).SquaredLength);
                if (L(c, d) * 2 < Tune.C * L(a, b) * 2) Add(c, d);
            }
        }
        int k = Math.Min(n - 1, plane ? (int)Tune.Get("PK", 0) : Tune.K);
        if (k > 0)
        {
            var nn = new NearestNeighbours(sites.Tree, k, scratch);
            int* found = scratch.Allocate<int>(k);
            for (int leaf = 1 << sites.Tree.Depth; leaf < 2 << sites.Tree.Depth; leaf++)
                for (int i = sites.Tree.Run(leaf).Begin; i < sites.Tree.Run(leaf).End; i++) { nn.Find(leaf, i, found); for (int j = 0; j < k; j++) Add(i, found[j]); }
            Tune.Log("knn");
        }
        double rad = Tune.Get("RAD", 0);
        if (rad > 0)
        {
            var nn = new NearestNeighbours(sites.Tree, 32, scratch);
            int* found = scratch.Allocate<int>(32);
            double* box = sites.Tree.Box(1); double lim = rad * rad * (box[2] - box[0]) * (box[3] - box[1]) / n;
            for (int leaf = 1 << sites.Tree.Depth; leaf < 2 << sites.Tree.Depth; leaf++)
                for (int i = sites.Tree.Run(leaf).Begin; i < sites.Tree.Run(leaf).End; i++) { nn.Find(leaf, i, found); for (int j = 0; j < 32; j++) if (cols.SquaredDistance(i, found[j]) < lim) Add(i, found[j]); }
        }
        if (plane && Tune.Hop > 0)
        {
            var adj = new List<int>[n];
            for (int i = 0; i < n; i++) adj[i] = [];
            foreach (long e in set) { adj[e >> 32].Add((int)e); adj[(int)e].Add((int)(e >> 32)); }
            for (int i = 0; i < n; i++)
                foreach (int w in adj[i].Where(v => adj[v].Count < 20).SelectMany(v => adj[v]).Distinct().Where(w => w != i && !adj[i].Contains(w)).OrderBy(w => cols.SquaredDistance(i, w)).Take(Tune.Hop)) Add(i, w);
        }
        if (!plane || n < 100) for (int i = 0; i + 1 < n; i += 2) Add(i, i + 1);
        if (!plane && n % 2 == 1) Add(n - 2, n - 1);
        set.Sort();
        var edges = new ArenaList<CostedEdge>(scratch);
        long prev = -1;
        foreach (long e in set) { if (e != prev) edges.Add(new((int)(e >> 32), (int)e, sites.Cost((int)(e >> 32), (int)e))); prev = e; }
        graph.Add(edges.Items, edges.Count);
        Interlocked.Add(ref Tune.Edges, edges.Count);
        workers.CancellationToken.ThrowIfCancellationRequested();
        return graph;
    }
}
