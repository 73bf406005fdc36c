using EuclideanMatching.Geometry;

namespace EuclideanMatching.Partitioners;

/// <summary>
/// Dyer and Frieze's cells. In the plane and on the map of a sphere, they are k × k equal squares on the bounding square.
/// In other dimensions the walls stand at each axis's quantiles: equal widths would leave most cells of bell-shaped
/// covariates empty, and crowd the rest.
/// </summary>
/// <param name="settings">The size of a cell.</param>
[Component("serpentine-grid", "The paper's grid of cells, numbered up one column and down the next.",
    Settings = typeof(SerpentineGridSettings))]
public sealed class SerpentineGridPartitioner(SerpentineGridSettings settings) : ICellPartitioner
{
    /// <inheritdoc/>
    public Partition Partition(PointSet points, MatchingContext context)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(context);
        double pointsPerCell = settings.PointsPerCell ?? Math.Max(1024, Math.Sqrt(points.Count));
        ArgumentOutOfRangeException.ThrowIfLessThan(pointsPerCell, 1, nameof(settings.PointsPerCell));

        PointSet flat = points.Flatten();
        var box = BoundingBox.Of(flat);
        var grid = new SerpentineGrid(Cuts(flat, box, flat.Count / pointsPerCell));
        int[] cells = grid.CellsOf<int>(flat, new Workers(context.Threads, context.CancellationToken));
        (int[] sorted, int[] starts) = Bucket(cells, (int)grid.CellCount);
        return new Partition(sorted, starts) { Boxes = Boxes(grid, box) };
    }

    private static Slabs[] Cuts(PointSet points, BoundingBox box, double cells)
    {
        if (points.Dimensions == 2)
        {
            int k = Math.Max(1, (int)Math.Round(Math.Sqrt(cells), MidpointRounding.AwayFromZero));
            return [Slabs.OfEqualWidth(box, 0, k, shifted: false), Slabs.OfEqualWidth(box, 1, k, shifted: false)];
        }
        int[] counts = SerpentineGrid.SlabCounts(box, cells);
        return [.. Enumerable.Range(0, counts.Length)
            .Where(axis => counts[axis] > 1)
            .Select(axis => Slabs.OfEqualCount(points, box, axis, counts[axis], shifted: false))];
    }

    /// <summary>A counting sort, which keeps the points of a cell in their order.</summary>
    private static (int[] Sorted, int[] Starts) Bucket(int[] cells, int cellCount)
    {
        var starts = new int[cellCount + 1];
        foreach (int cell in cells)
            starts[cell]++;
        for (int cell = 1; cell < starts.Length; cell++)
            starts[cell] += starts[cell - 1];

        // Each entry now tells where its cell ends. Filling from the back moves it to where the cell starts.
        int[] sorted = GC.AllocateUninitializedArray<int>(cells.Length);
        for (int point = cells.Length - 1; point >= 0; point--)
            sorted[--starts[cells[point]]] = point;
        return (sorted, starts);
    }

    private static double[] Boxes(SerpentineGrid grid, BoundingBox whole)
    {
        int dimensions = whole.Low.Length;
        var boxes = new double[grid.CellCount * 2 * dimensions];
        for (int cell = 0; cell < grid.CellCount; cell++)
        {
            Span<double> corners = boxes.AsSpan(cell * 2 * dimensions, 2 * dimensions);
            whole.Low.CopyTo(corners);
            whole.High.CopyTo(corners[dimensions..]);
            grid.Corners(cell, corners[..dimensions], corners[dimensions..]);
        }
        return boxes;
    }
}
