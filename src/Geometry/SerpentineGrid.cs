using System.Numerics;

namespace EuclideanMatching.Geometry;

/// <summary>
/// A grid whose cells are numbered like a snake: up one column and down the next, and so on through all axes, so that
/// each cell touches the next. The first of <paramref name="cuts"/> changes slowest.
/// </summary>
internal sealed class SerpentineGrid(Slabs[] cuts)
{
    private const int PointsPerJob = 4096;

    public long CellCount { get; } = cuts.Aggregate(1L, (product, slabs) => checked(product * slabs.Count));

    /// <summary>
    /// How many slabs each axis gets, for about so many cells in all. Equal numbers will not do outside the plane: two
    /// on each of 50 axes are too many cells. So the axis with the widest slabs gets one more, for as long as that helps.
    /// </summary>
    public static int[] SlabCounts(BoundingBox box, double cells)
    {
        int[] counts = [.. Enumerable.Repeat(1, box.Low.Length)];
        var widest = new PriorityQueue<int, (double, int)>();
        for (int axis = 0; axis < counts.Length; axis++)
        {
            if (box.Side(axis) > 0)
                widest.Enqueue(axis, (-box.Side(axis), axis));
        }
        for (double product = 1; widest.TryDequeue(out int axis, out _);)
        {
            double grown = product / counts[axis] * (counts[axis] + 1);
            if (grown / cells >= cells / product)
                break;
            product = grown;
            widest.Enqueue(axis, (-box.Side(axis) / ++counts[axis], axis));
        }
        return counts;
    }

    /// <summary>The cell of each point, in an integer type that can hold <see cref="CellCount"/>.</summary>
    public TCell[] CellsOf<TCell>(PointSet points, Workers workers) where TCell : IBinaryInteger<TCell>
    {
        TCell[] cells = GC.AllocateUninitializedArray<TCell>(points.Count);
        workers.For((cells.Length + PointsPerJob - 1) / PointsPerJob, job =>
        {
            int first = job * PointsPerJob;
            Span<TCell> block = cells.AsSpan(first, Math.Min(PointsPerJob, cells.Length - first));
            // Writing first costs one page fault. Reading a fresh page first would cost two.
            block.Clear();
            Span<int> located = stackalloc int[block.Length];
            foreach (Slabs slabs in cuts)
            {
                slabs.Locate(points.Coordinates[(first * points.Dimensions)..], points.Dimensions, located);
                Refine(block, located, slabs.Count);
            }
        });
        return cells;
    }

    /// <summary>Writes a cell's corners, on the axes that are cut.</summary>
    public void Corners(long cell, Span<double> low, Span<double> high)
    {
        for (int level = cuts.Length - 1; level >= 0; level--)
        {
            Slabs slabs = cuts[level];
            (cell, long step) = Math.DivRem(cell, slabs.Count);
            int slab = Turned((int)step, slabs.Count, cell);
            (low[slabs.Axis], high[slabs.Axis]) = (slabs.Wall(slab), slabs.Wall(slab + 1));
        }
    }

    private static void Refine<TCell>(Span<TCell> cells, ReadOnlySpan<int> slabs, int count) where TCell : IBinaryInteger<TCell>
    {
        for (int point = 0; point < cells.Length; point++)
        {
            long column = long.CreateTruncating(cells[point]);
            cells[point] = TCell.CreateTruncating(column * count + Turned(slabs[point], count, column));
        }
    }

    /// <summary>Odd columns run backwards. A branch here would be mispredicted for every other point.</summary>
    private static int Turned(int slab, int count, long column) => slab + (int)(column & 1) * (count - 1 - 2 * slab);
}
