using System.Runtime.InteropServices;

namespace EuclideanMatching.Solvers.Graphs;

/// <summary>Parts of a graph: what the rules allow, or a sample.</summary>
internal static class Subgraphs
{
    /// <summary>A larger matrix is computed afresh in each pass, which is several times slower but takes no memory.</summary>
    private const long MostStoredCells = 1 << 25;

    /// <summary>The allowed edges among some vertices, which are given in ascending order and numbered by their place.</summary>
    public static CostGraph Among(CostGraph graph, int[] vertices, Func<int, int, double, bool> allows, Workers workers)
    {
        if (!graph.IsDense)
            return Listed(graph, vertices, allows);
        int rows = vertices.Count(vertex => vertex < graph.FirstSideCount), columns = vertices.Length - rows;
        CostGraph computed = graph.FirstSideCount == 0
            ? CostGraph.FromFunction(columns, Cost)
            : CostGraph.FromFunction(rows, columns, (row, column) => Cost(row, rows + column));
        long cells = graph.FirstSideCount == 0 ? (long)columns * columns / 2 : (long)rows * columns;
        return cells is > 0 and <= MostStoredCells ? Stored(computed, workers) : computed;

        double Cost(int a, int b) =>
            graph.Cost(vertices[a], vertices[b]) is double cost && (double.IsNaN(cost) || allows(vertices[a], vertices[b], cost))
                ? cost
                : double.PositiveInfinity;
    }

    private static CostGraph Stored(CostGraph computed, Workers workers)
    {
        var rows = new double[computed.FirstSideCount > 0 ? computed.FirstSideCount : computed.VertexCount][];
        RowPass.Run(computed, workers, () => new Copier(rows));
        return computed.FirstSideCount > 0 ? CostGraph.FromSides(rows) : CostGraph.FromTriangle(rows);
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

    private sealed class Copier(double[][] rows) : IRowVisitor
    {
        // Pinned, so that the collector does not move them as they age.
        public void Visit(int vertex, CostRow row) =>
            row.Costs.CopyTo(rows[vertex] = GC.AllocateUninitializedArray<double>(row.Costs.Length, pinned: true));
    }
}
