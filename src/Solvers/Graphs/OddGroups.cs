namespace EuclideanMatching.Solvers.Graphs;

/// <summary>The other half of an obstacle, beside its barrier.</summary>
internal static class OddGroups
{
    /// <summary>The connected groups of odd size that are left without the barrier's vertices, the smallest first.</summary>
    public static int[][] Without(CostGraph graph, int[] barrier)
    {
        const int Removed = -1;
        int[] parents = [.. Enumerable.Range(0, graph.VertexCount)];
        foreach (int vertex in barrier)
            parents[vertex] = Removed;
        int[] left = Array.FindAll(parents, vertex => vertex != Removed);
        double[]? room = null;
        foreach (int vertex in left)
        {
            CostRow row = graph.Row(vertex, ref room);
            for (int at = 0; at < row.Costs.Length; at++)
            {
                if (double.IsFinite(row.Costs[at]) && parents[row.Partner(at)] != Removed)
                    parents[Root(row.Partner(at))] = Root(vertex);
            }
        }
        return [.. left.GroupBy(Root).Select(group => group.ToArray()).Where(group => group.Length % 2 == 1)
            .OrderBy(group => group.Length)];

        int Root(int vertex)
        {
            while (parents[vertex] != vertex)
                vertex = parents[vertex] = parents[parents[vertex]];
            return vertex;
        }
    }
}
