using System.Runtime.InteropServices;

namespace EuclideanMatching;

/// <summary>A cost for each pair. A row holds the lower vertices or, with two sides, all columns.</summary>
internal abstract class DenseGraph(int vertexCount, int? firstSideCount) : CostGraph(vertexCount, firstSideCount ?? 0)
{
    protected bool HasSides { get; } = firstSideCount is not null;

    public sealed override CostRow Row(int vertex, ref double[]? room)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)vertex, (uint)VertexCount, nameof(vertex));
        int length = !HasSides ? vertex : vertex < FirstSideCount ? VertexCount - FirstSideCount : 0;
        return length == 0 ? default : new CostRow(Cells(vertex, length, ref room), default, FirstSideCount);
    }

    protected abstract ReadOnlySpan<double> Cells(int row, int length, ref double[]? room);

    protected abstract double Cell(int row, int column);

    private protected sealed override double Look(int lower, int higher, bool wantsGreatest)
    {
        if (!HasSides)
            return Cell(higher, lower);
        return lower < FirstSideCount && higher >= FirstSideCount
            ? Cell(lower, higher - FirstSideCount)
            : double.PositiveInfinity;
    }
}

internal sealed class JaggedGraph(double[][] rows, int vertexCount, int? firstSideCount) : DenseGraph(vertexCount, firstSideCount)
{
    public static JaggedGraph Triangle(IReadOnlyList<double[]> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        for (int row = 0; row < rows.Count; row++)
        {
            if (rows[row].Length < row)
                throw new InvalidInputException($"Row {row} has {rows[row].Length} costs, but needs {row}.");
        }
        return new JaggedGraph([.. rows], rows.Count, firstSideCount: null);
    }

    public static JaggedGraph Sides(IReadOnlyList<double[]> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        for (int row = 1; row < rows.Count; row++)
        {
            if (rows[row].Length != rows[0].Length)
                throw new InvalidInputException($"Row {row} has {rows[row].Length} costs, but row 0 has {rows[0].Length}.");
        }
        return new JaggedGraph([.. rows], checked(rows.Count + (rows.Count == 0 ? 0 : rows[0].Length)), rows.Count);
    }

    protected override ReadOnlySpan<double> Cells(int row, int length, ref double[]? room) => rows[row].AsSpan(0, length);

    protected override double Cell(int row, int column) => rows[row][column];
}

internal sealed class RectangularGraph(double[,] costs)
    : DenseGraph(checked(costs.GetLength(0) + costs.GetLength(1)), costs.GetLength(0))
{
    protected override ReadOnlySpan<double> Cells(int row, int length, ref double[]? room) =>
        MemoryMarshal.CreateReadOnlySpan(ref costs[row, 0], length);

    protected override double Cell(int row, int column) => costs[row, column];
}

internal sealed class ComputedGraph(int vertexCount, int? firstSideCount, Func<int, int, double> cost)
    : DenseGraph(vertexCount, firstSideCount)
{
    protected override ReadOnlySpan<double> Cells(int row, int length, ref double[]? room)
    {
        if (room is null || room.Length < length)
            room = new double[VertexCount - FirstSideCount];
        for (int column = 0; column < length; column++)
            room[column] = Cell(row, column);
        return room.AsSpan(0, length);
    }

    protected override double Cell(int row, int column) => HasSides ? cost(row, column) : cost(column, row);
}
