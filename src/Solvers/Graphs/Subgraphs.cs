using System.Runtime.InteropServices;

namespace EuclideanMatching.Solvers.Graphs;

/// <summary>Parts of a graph: what the rules allow, or a sample.</summary>
internal static class Subgraphs
{
    /// <summary>The allowed edges among some vertices, which are given in ascending order and numbered by their place.</summary>
    public static CostGraph Among(CostGraph graph, int[] vertices, Func<int, int, double, bool> allows)
    {
        if (!graph.IsDense)
            return Listed(graph, vertices, allows);
        if (graph.FirstSideCount == 0)
            return CostGraph.FromFunction(vertices.Length, Cost);
        int rows = vertices.Count(vertex => vertex < graph.FirstSideCount);
        return CostGraph.FromFunction(rows, vertices.Length - rows, (row, column) => Cost(row, rows + column));

        double Cost(int a, int b) =>
            graph.Cost(vertices[a], vertices[b]) is double cost && (double.IsNaN(cost) || allows(vertices[a], vertices[b], cost))
                ? cost
                : double.PositiveInfinity;
    }

    private static CostGraph Listed(CostGraph graph, int[] vertices, Func<int, int, double, bool> allows)
    {
        var places = new int[graph.VertexCount];
        Array.Fill(places, -1);
        for (int place = 0; place < vertices.Length; place++)
            places[vertices[place]] = place;
        var edges = new List<(int, int, double)>();
        double[]? room = null;
        foreach (int vertex in vertices)
        {
            CostRow row = graph.Row(vertex, ref room);
            for (int at = 0; at < row.Costs.Length; at++)
            {
                if (places[row.Partner(at)] >= 0 && allows(vertex, row.Partner(at), row.Costs[at]))
                    edges.Add((places[vertex], places[row.Partner(at)], row.Costs[at]));
            }
        }
        return CostGraph.FromEdges(vertices.Length, CollectionsMarshal.AsSpan(edges));
    }
}
