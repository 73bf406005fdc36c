using System.Runtime.CompilerServices;

namespace EuclideanMatching.Formats;

/// <summary>Where a row's first cell belongs.</summary>
internal enum RowStart
{
    FirstColumn,

    /// <summary>One column further with each row, as in an upper triangle without padding.</summary>
    Stepped,

    /// <summary>In the first column, but the row has no cell for the diagonal.</summary>
    AroundDiagonal,
}

/// <summary>Rows of any square or triangular shape, looked up by two vertices.</summary>
/// <param name="rows">The rows.</param>
/// <param name="rowOf">Each vertex's row, or −1.</param>
/// <param name="columnOf">Each vertex's column, or −1.</param>
/// <param name="start">Where the cells of a row start.</param>
internal sealed class SquareView(MatrixRows rows, int[] rowOf, int[] columnOf, RowStart start)
{
    private static readonly MatrixRows.Entry None = new([], [], 0, 0);

    private readonly MatrixRows.Entry[] entries = Array.ConvertAll(rowOf, row => row < 0 ? None : rows.Row(row));
    private readonly bool isInOrder = start == RowStart.FirstColumn
        && columnOf.Index().All(column => column.Item == column.Index);

    public int Count => rowOf.Length;

    /// <summary>Null if the vertices have no labels.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    public double this[int a, int b]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => entries[a][start == RowStart.FirstColumn ? columnOf[b] : start == RowStart.Stepped ? columnOf[b] - rowOf[a]
            : b > a ? b - 1 : b];
    }

    /// <summary>
    /// A view of rows and columns in the order of the vertices, of which the first may lack its row or its column.
    /// </summary>
    public static SquareView InOrder(MatrixRows rows, int count, int firstRow, int firstColumn, RowStart start,
        IReadOnlyList<string>? labels) =>
        new(rows, [.. Enumerable.Range(-firstRow, count).Select(row => row < rows.Count ? row : -1)],
            [.. Enumerable.Range(-firstColumn, count)], start)
        { Labels = labels };

    public long Line(int vertex) => entries[vertex].Line;

    /// <summary>An array for the costs below the diagonal in a vertex's row: the row itself, if it can serve.</summary>
    public double[] RoomFor(int vertex) =>
        isInOrder && entries[vertex].Head.Length >= vertex && entries[vertex].Head.Length <= vertex + 1
            ? entries[vertex].Head : MatrixRows.NewRow(vertex);
}
