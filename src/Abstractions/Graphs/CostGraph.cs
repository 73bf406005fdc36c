namespace EuclideanMatching;

/// <summary>
/// Vertices, numbered from 0, and what it costs to pair them. An infinite cost, of either sign, forbids a pair. NaN is an error.
/// With two sides, the rows are numbered first and the columns after them.
/// </summary>
public abstract class CostGraph
{
    /// <summary>Whole costs up to this magnitude are matched exactly.</summary>
    public const long MaxWholeCost = 1L << 53;

    private protected CostGraph(int vertexCount, int firstSideCount) =>
        (VertexCount, FirstSideCount) = (vertexCount, firstSideCount);

    /// <summary>The number of vertices, on both sides together.</summary>
    public int VertexCount { get; }

    /// <summary>The number of rows, if the graph was made from two sides, and otherwise 0.</summary>
    public int FirstSideCount { get; }

    /// <summary>Whether it has a cost for every pair, as a matrix or a function does, and is no list of edges.</summary>
    public bool IsDense => this is not ListedGraph;

    /// <summary>Whether its costs come from a function, which may not be safe to call from several threads.</summary>
    public bool IsComputed => this is ComputedGraph;

    /// <summary>A copy of a list of edges. They may be parallel. Loops are dropped.</summary>
    /// <exception cref="InvalidInputException">An edge names no vertex, or its cost is NaN.</exception>
    public static CostGraph FromEdges(int vertexCount, ReadOnlySpan<(int A, int B, double Cost)> edges) =>
        new ListedGraph(vertexCount, edges);

    /// <summary>A copy of a list of edges with whole costs up to 2^53. They may be parallel. Loops are dropped.</summary>
    /// <exception cref="InvalidInputException">An edge names no vertex, or its cost is too large.</exception>
    public static CostGraph FromEdges(int vertexCount, ReadOnlySpan<(int A, int B, long Cost)> edges)
    {
        var real = new (int, int, double)[edges.Length];
        for (int at = 0; at < edges.Length; at++)
        {
            (int a, int b, long cost) = edges[at];
            real[at] = cost is >= -MaxWholeCost and <= MaxWholeCost
                ? (a, b, cost)
                : throw new InvalidInputException($"The cost of edge {at} is beyond 2^53 in magnitude, so it cannot stay exact.");
        }
        return new ListedGraph(vertexCount, real);
    }

    /// <summary>
    /// A symmetric matrix, of which only the cells below the diagonal are read: row i needs i of them. It is not copied.
    /// </summary>
    /// <exception cref="InvalidInputException">A row is too short.</exception>
    public static CostGraph FromTriangle(IReadOnlyList<double[]> rows) => JaggedGraph.Triangle(rows);

    /// <summary>Rows against columns, from rows of equal length. They are not copied.</summary>
    /// <exception cref="InvalidInputException">The rows differ in length.</exception>
    public static CostGraph FromSides(IReadOnlyList<double[]> rows) => JaggedGraph.Sides(rows);

    /// <summary>Rows against columns. The matrix is not copied.</summary>
    public static CostGraph FromSides(double[,] costs) =>
        new RectangularGraph(costs ?? throw new ArgumentNullException(nameof(costs)));

    /// <summary>
    /// Any vertex with any other. The function may be called several times for each pair, with the lower
    /// vertex first, and must always give the same.
    /// </summary>
    public static CostGraph FromFunction(int vertexCount, Func<int, int, double> cost)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        ArgumentNullException.ThrowIfNull(cost);
        return new ComputedGraph(vertexCount, firstSideCount: null, cost);
    }

    /// <summary>The same for rows against columns. The function gets a row and a column, each numbered from 0.</summary>
    public static CostGraph FromFunction(int rowCount, int columnCount, Func<int, int, double> cost)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rowCount);
        ArgumentOutOfRangeException.ThrowIfNegative(columnCount);
        ArgumentNullException.ThrowIfNull(cost);
        return new ComputedGraph(checked(rowCount + columnCount), rowCount, cost);
    }

    /// <summary>The edges under one vertex. Each edge is under just one of its two.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <param name="room">Holds the row if it must be computed. Start with null, and pass the same variable each time.</param>
    public abstract CostRow Row(int vertex, ref double[]? room);

    /// <summary>The cost of a pair, or null if it has no edge. Of parallel edges, the best for the objective counts.</summary>
    public double? Cost(int a, int b, GraphObjective objective = GraphObjective.LeastCost)
    {
        if ((uint)a >= (uint)VertexCount || (uint)b >= (uint)VertexCount)
            throw new ArgumentOutOfRangeException(
                nameof(a), $"The vertices run from 0 to {VertexCount - 1}, not to {a} and {b}.");
        double cost =
            a == b ? double.PositiveInfinity : Look(Math.Min(a, b), Math.Max(a, b), objective >= GraphObjective.GreatestWeight);
        return double.IsInfinity(cost) ? null : cost;
    }

    private protected abstract double Look(int lower, int higher, bool wantsGreatest);
}
