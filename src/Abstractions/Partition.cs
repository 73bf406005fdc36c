namespace EuclideanMatching;

/// <summary>Disjoint cells of points. A point that is in no cell goes straight to the finisher.</summary>
public sealed class Partition
{
    private readonly int[] points;
    private readonly int[] starts;

    /// <summary>Cells laid end to end. The arrays are not copied.</summary>
    /// <param name="points">The points of the first cell, then those of the second, and so on.</param>
    /// <param name="starts">Where each cell starts in <paramref name="points"/>, and then where the last one ends.</param>
    public Partition(int[] points, int[] starts)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(starts);
        if (starts.Length == 0 || starts[0] != 0 || starts[^1] != points.Length)
            throw new ArgumentException("The starts must run from 0 to the number of points listed.", nameof(starts));
        for (int cell = 1; cell < starts.Length; cell++)
        {
            if (starts[cell] < starts[cell - 1])
                throw new ArgumentException($"Cell {cell - 1} ends before it starts.", nameof(starts));
        }
        this.points = points;
        this.starts = starts;
    }

    /// <summary>No cell at all.</summary>
    public static Partition Empty { get; } = new([], [0]);

    /// <summary>The number of cells, empty ones included.</summary>
    public int CellCount => starts.Length - 1;

    /// <summary>
    /// For pictures only, and optional: each cell's lowest corner and then its highest, one cell after another,
    /// in the coordinates of <see cref="PointSet.Flatten"/>.
    /// </summary>
    public ReadOnlyMemory<double> Boxes { get; init; }

    /// <summary>The points of one cell.</summary>
    public ReadOnlySpan<int> this[int cell] => points.AsSpan(starts[cell]..starts[cell + 1]);

    /// <summary>One cell for each list of points.</summary>
    public static Partition FromCells(IEnumerable<IEnumerable<int>> cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        List<int> points = [], starts = [0];
        foreach (IEnumerable<int> cell in cells)
        {
            points.AddRange(cell);
            starts.Add(points.Count);
        }
        return new Partition([.. points], [.. starts]);
    }
}
