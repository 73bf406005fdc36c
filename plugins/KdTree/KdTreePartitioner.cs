using EuclideanMatching.Geometry;

namespace EuclideanMatching.Plugins;

/// <summary>
/// Karp's cells of equal count: cut the longer side of a rectangle, so that the parts hold as many points as their cells need.
/// Points are dealt out in twos, so no cell but the last is odd, and the finisher has nothing to pair.
/// </summary>
[Component("kd-tree", "Karp's cells of equal count, for uneven data.", Settings = typeof(KdTreeSettings))]
public sealed class KdTreePartitioner(KdTreeSettings settings) : ICellPartitioner
{
    public Partition Partition(PointSet points, MatchingContext context)
    {
        int pointsPerCell = settings.PointsPerCell ?? Math.Max(1024, (int)Math.Sqrt(points.Count));
        ArgumentOutOfRangeException.ThrowIfLessThan(pointsPerCell, 2, nameof(settings.PointsPerCell));
        long twos = (points.Count + 1L) / 2;
        int cells = Math.Max(1, (int)Math.Ceiling((double)twos / (pointsPerCell / 2)));
        int[] starts = [.. Enumerable.Range(0, cells + 1).Select(cell => (int)Math.Min(2 * (cell * twos / cells), points.Count))];

        PointSet flat = points.Flatten();
        var box = BoundingBox.Of(flat);
        var cutter = new Cutter(flat, starts, context.CancellationToken);
        cutter.Cut(0, cells, [.. box.Low], [.. box.High]);
        return new Partition(cutter.Order, starts) { Boxes = cutter.Boxes.ToArray() };
    }

    private sealed class Cutter(PointSet points, int[] starts, CancellationToken cancellation)
    {
        private readonly (double Coordinate, int Point)[] keys = new (double, int)[points.Count];

        public int[] Order { get; } = [.. Enumerable.Range(0, points.Count)];

        public List<double> Boxes { get; } = [];

        public void Cut(int firstCell, int endCell, double[] low, double[] high)
        {
            Span<int> inside = Order.AsSpan(starts[firstCell]..starts[endCell]);
            if (endCell - firstCell == 1)
            {
                inside.Sort();
                Boxes.AddRange([.. low, .. high]);
                return;
            }
            int axis = BoundingBox.Of(points.Subset(inside)).LongestAxis, middleCell = (firstCell + endCell) / 2;
            double[] lowerHigh = [.. high], upperLow = [.. low];
            lowerHigh[axis] = upperLow[axis] = Split(inside, axis, starts[middleCell] - starts[firstCell]);
            Cut(firstCell, middleCell, low, lowerHigh);
            Cut(middleCell, endCell, upperLow, high);
        }

        /// <summary>
        /// Moves the lowest points along the axis to the front, by quickselect. Returns where the others begin.
        /// </summary>
        private double Split(Span<int> inside, int axis, int lowest)
        {
            for (int at = 0; at < inside.Length; at++)
                keys[at] = (points[inside[at]][axis], inside[at]);
            for (int first = 0, last = inside.Length - 1; first < last;)
            {
                cancellation.ThrowIfCancellationRequested();
                int rank = PlaceRandomPivot(first, last);
                (first, last) = (rank <= lowest ? rank + 1 : first, rank >= lowest ? rank - 1 : last);
            }
            for (int at = 0; at < inside.Length; at++)
                inside[at] = keys[at].Point;
            return keys[lowest].Coordinate;
        }

        /// <summary>No two keys are equal, so chance decides only the order within a cell, which is sorted afterwards.</summary>
        private int PlaceRandomPivot(int first, int last)
        {
            Swap(Random.Shared.Next(first, last + 1), last);
            int rank = first;
            for (int at = first; at < last; at++)
            {
                if (keys[at].CompareTo(keys[last]) < 0)
                    Swap(at, rank++);
            }
            Swap(rank, last);
            return rank;
        }

        private void Swap(int a, int b) => (keys[a], keys[b]) = (keys[b], keys[a]);
    }
}
