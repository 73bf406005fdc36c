using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers;

/// <summary>Minimum-cost perfect matching on any graph, by Edmonds' blossom algorithm in exact integers.</summary>
public static class GraphMatcher
{
    /// <summary>The largest magnitude of an edge's cost.</summary>
    public const long MaxCost = 1L << 53;

    /// <summary>Finds the cheapest set of edges that touches every vertex exactly once.</summary>
    /// <param name="vertexCount">The vertices are numbered from 0.</param>
    /// <param name="edges">Costs may be negative or zero, and edges parallel. A loop is never chosen.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// The positions in <paramref name="edges"/> of the chosen ones, ascending, or null if there is no perfect matching.
    /// </returns>
    /// <exception cref="ArgumentException">
    /// An edge names no vertex, or costs more than <see cref="MaxCost"/> in magnitude.
    /// </exception>
    /// <exception cref="OverflowException">
    /// The duals outgrew 64 bits. That takes a path whose costs' magnitudes add up to about 2^58.
    /// </exception>
    public static unsafe int[]? FindPerfectMatching(
        int vertexCount, IReadOnlyList<(int A, int B, long Cost)> edges, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        ArgumentNullException.ThrowIfNull(edges);
        using var arena = new Arena();
        SparseGraph graph = BuildGraph(vertexCount, edges, arena);
        if (vertexCount % 2 != 0)
            return null;

        var state = new MatchingState(graph, arena);
        var whole = new Piece(0, vertexCount);
        GreedyStart.Apply(state, whole);
        if (!Search.Run(state, whole, spare: 0, Search.NoCeiling, cancellationToken))
            return null;
        var layout = new DualLayout(whole, arena);
        layout.Capture(state, new Workers(1, cancellationToken));
        int* mates = arena.Allocate<int>(vertexCount);
        MateExtraction.Write(state, layout, whole, mates);
        return CheapestEdgesBetweenMates(edges, new ReadOnlySpan<int>(mates, vertexCount));
    }

    private static unsafe SparseGraph BuildGraph(int vertexCount, IReadOnlyList<(int A, int B, long Cost)> edges, Arena arena)
    {
        var doubled = new ArenaList<CostedEdge>(arena, edges.Count);
        for (int at = 0; at < edges.Count; at++)
        {
            (int a, int b, long cost) = edges[at];
            if ((uint)a >= (uint)vertexCount || (uint)b >= (uint)vertexCount)
                throw new ArgumentException(
                    $"Edge {at} joins {a} and {b}, but the vertices run from 0 to {vertexCount - 1}.", nameof(edges));
            if (cost is > MaxCost or < -MaxCost)
                throw new ArgumentException($"The cost of edge {at} is beyond 2^53 in magnitude.", nameof(edges));
            if (a != b)
                doubled.Add(new CostedEdge(a, b, 2 * cost));
        }
        var graph = new SparseGraph(vertexCount, blockCount: 1, arcsPerVertex: 0, arena);
        graph.Add(doubled, new Piece(0, vertexCount), new Workers(1, CancellationToken.None));
        return graph;
    }

    private static int[] CheapestEdgesBetweenMates(IReadOnlyList<(int A, int B, long Cost)> edges, ReadOnlySpan<int> mates)
    {
        var chosen = new int[mates.Length];
        Array.Fill(chosen, -1);
        for (int at = 0; at < edges.Count; at++)
        {
            (int a, int b, long cost) = edges[at];
            ref int best = ref chosen[Math.Min(a, b)];
            if (mates[a] == b && (best < 0 || cost < edges[best].Cost))
                best = at;
        }
        return [.. chosen.Where(edge => edge >= 0).Order()];
    }
}
