using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>The groups into which the allowed edges join a graph's vertices, without the barrier and the forced pairs.</summary>
internal static class OddComponents
{
    /// <summary>How many of the groups have an odd size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Count(GraphBook book, bool[] isInBarrier, CancellationToken cancellation)
    {
        int[] parents = [.. Enumerable.Range(0, isInBarrier.Length)];
        double[]? room = null;
        for (int vertex = 0; vertex < parents.Length; vertex++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (isInBarrier[vertex])
                continue;
            CostRow row = book.Graph.Row(vertex, ref room);
            int root = Root(parents, vertex);
            for (int edge = 0; edge < row.Costs.Length; edge++)
            {
                int partner = row.Partner(edge);
                if (parents[partner] == root || isInBarrier[partner] || !book.Allows(vertex, partner, row.Costs[edge]))
                    continue;
                // Under the lower root, so that a large group keeps its own and most edges are skipped above.
                int other = Root(parents, partner), higher = Math.Max(root, other);
                parents[partner] = parents[higher] = root = Math.Min(root, other);
            }
        }
        var isOdd = new bool[parents.Length];
        for (int vertex = 0; vertex < parents.Length; vertex++)
            isOdd[Root(parents, vertex)] ^= !isInBarrier[vertex] && !book.IsForced[vertex];
        return isOdd.AsSpan().Count(true);
    }

    private static int Root(int[] parents, int vertex)
    {
        while (parents[vertex] != vertex)
            vertex = parents[vertex] = parents[parents[vertex]];
        return vertex;
    }
}
