using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Graphs;

/// <summary>
/// A greedy matching that heeds no cost, and serves the vertices with the fewest edges first. Where forbidden pairs leave few
/// ways to pair everyone, as in a triangle of allowed cells, pricing would find those edges only a handful at a time.
/// </summary>
internal static class ScarceFirst
{
    /// <summary>Appends its edges, of those that cost less than <paramref name="useless"/>.</summary>
    public static void List(CostGraph graph, CostScale scale, long useless, Workers workers, ref ArenaList<CostedEdge> edges)
    {
        const int Taken = int.MaxValue;
        var degrees = new int[graph.VertexCount];
        double[]? room = null;
        for (int vertex = 0; vertex < degrees.Length; vertex++)
        {
            workers.CancellationToken.ThrowIfCancellationRequested();
            CostRow row = graph.Row(vertex, ref room);
            for (int at = 0; at < row.Costs.Length; at++)
            {
                int counts = IsUseful(row.Costs[at]) ? 1 : 0;
                (degrees[vertex], degrees[row.Partner(at)]) = (degrees[vertex] + counts, degrees[row.Partner(at)] + counts);
            }
        }
        foreach (int vertex in Enumerable.Range(0, degrees.Length).OrderBy(vertex => degrees[vertex]).ToArray())
        {
            workers.CancellationToken.ThrowIfCancellationRequested();
            CostRow row = degrees[vertex] == Taken ? default : graph.Row(vertex, ref room);
            int best = -1;
            for (int at = 0, fewest = Taken; at < row.Costs.Length; at++)
            {
                if (degrees[row.Partner(at)] < fewest && IsUseful(row.Costs[at]))
                    (best, fewest) = (at, degrees[row.Partner(at)]);
            }
            if (best < 0)
                continue;
            degrees[vertex] = degrees[row.Partner(best)] = Taken;
            edges.Add(new CostedEdge(vertex, row.Partner(best), scale.CostOf(row.Costs[best])));
        }

        bool IsUseful(double cost) => double.IsFinite(cost) && scale.CostOf(cost) < useless;
    }
}
