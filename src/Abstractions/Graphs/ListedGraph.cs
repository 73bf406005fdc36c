namespace EuclideanMatching;

/// <summary>A list of edges, each under its lower vertex.</summary>
internal sealed class ListedGraph : CostGraph
{
    private readonly int[] starts, partners;
    private readonly double[] costs;

    public ListedGraph(int vertexCount, ReadOnlySpan<(int A, int B, double Cost)> edges)
        : base(vertexCount, firstSideCount: 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        // Counts begin two places on, so that placing the edges leaves each vertex's start in its own place.
        starts = new int[vertexCount + 2L];
        for (int at = 0; at < edges.Length; at++)
        {
            (int a, int b, double cost) = edges[at];
            if ((uint)a >= (uint)vertexCount || (uint)b >= (uint)vertexCount)
                throw new InvalidInputException(
                    $"Edge {at} joins {a} and {b}, but the vertices run from 0 to {vertexCount - 1}.");
            if (double.IsNaN(cost))
                throw new InvalidInputException($"The cost of edge {at} is NaN.");
            starts[Math.Min(a, b) + 2] += a == b ? 0 : 1;
        }
        for (int vertex = 1; vertex < starts.Length; vertex++)
            starts[vertex] += starts[vertex - 1];
        (partners, costs) = (GC.AllocateUninitializedArray<int>(starts[^1]), GC.AllocateUninitializedArray<double>(starts[^1]));
        foreach ((int a, int b, double cost) in edges)
        {
            if (a == b)
                continue;
            int place = starts[Math.Min(a, b) + 1]++;
            (partners[place], costs[place]) = (Math.Max(a, b), cost);
        }
    }

    public override CostRow Row(int vertex, ref double[]? room)
    {
        int start = starts[vertex], count = starts[vertex + 1] - start;
        return new CostRow(costs.AsSpan(start, count), partners.AsSpan(start, count), 0);
    }

    private protected override double Look(int lower, int higher, bool wantsGreatest)
    {
        double best = double.PositiveInfinity;
        for (int at = starts[lower]; at < starts[lower + 1]; at++)
        {
            if (partners[at] == higher && double.IsFinite(costs[at])
                && (double.IsInfinity(best) || costs[at] > best == wantsGreatest))
                best = costs[at];
        }
        return best;
    }
}
