namespace EuclideanMatching.Geometry;

/// <summary>One axis, cut into slabs by parallel walls. Shifting by half a slab adds one, as the outer two are halves.</summary>
internal sealed class Slabs
{
    private const int SamplesPerSlab = 1024;

    private readonly double[] walls;

    /// <summary>Lets a floor take the place of a search. Infinite if the widths differ, or are too small to divide by.</summary>
    private readonly double slabsPerUnit;
    private readonly double shift;

    private Slabs(int axis, double[] walls, double slabsPerUnit = double.PositiveInfinity, double shift = 0) =>
        (Axis, this.walls, this.slabsPerUnit, this.shift) = (axis, walls, slabsPerUnit, shift);

    public int Axis { get; }

    public int Count => walls.Length - 1;

    /// <summary>Slabs of equal width across the bounding square.</summary>
    public static Slabs OfEqualWidth(BoundingBox box, int axis, int count, bool shifted)
    {
        double low = box.Low[axis], side = box.LongestSide;
        return new Slabs(axis, Walls(count, shifted, share => low + share * side), count / side, shifted ? 0.5 : 0);
    }

    /// <summary>Slabs that hold about as many points each, judged by a sample.</summary>
    public static Slabs OfEqualCount(PointSet points, BoundingBox box, int axis, int count, bool shifted)
    {
        var sample = new double[Math.Min(points.Count, (long)SamplesPerSlab * count)];
        var random = new SplitMix64(axis);
        for (int at = 0; at < sample.Length; at++)
            sample[at] = points[sample.Length == points.Count ? at : random.Below(points.Count)][axis];
        Array.Sort(sample);
        return new Slabs(axis, Walls(count, shifted, share =>
            share == 0 ? box.Low[axis] : share == 1 ? box.High[axis] : Midway(sample, (int)(share * sample.Length))));
    }

    /// <summary>Where a slab starts, which is where the one before it ends.</summary>
    public double Wall(int slab) => walls[slab];

    /// <summary>The slab of each of some points, which lie one after another in the coordinates.</summary>
    public void Locate(ReadOnlySpan<double> coordinates, int dimensions, Span<int> slabs)
    {
        (double low, double last, bool floors) = (walls[0], Count - 1, double.IsFinite(slabsPerUnit));
        for (int point = 0, at = Axis; point < slabs.Length; point++, at += dimensions)
        {
            slabs[point] = floors
                ? double.ConvertToIntegerNative<int>(double.MinNative((coordinates[at] - low) * slabsPerUnit + shift, last))
                : Search(coordinates[at]);
        }
    }

    private static double[] Walls(int count, bool shifted, Func<double, double> wallAtShare)
    {
        var walls = new double[count + (shifted ? 2 : 1)];
        for (int wall = 0; wall < walls.Length; wall++)
            walls[wall] = wallAtShare(Math.Clamp((wall - (shifted ? 0.5 : 0)) / count, 0, 1));
        return walls;
    }

    /// <summary>
    /// A wall near a rank. Equal values cannot be parted, so it stands at the nearer end of their run that has values
    /// beyond it: an axis of noughts and ones is still cut in two.
    /// </summary>
    private static double Midway(double[] sorted, int rank)
    {
        int first = sorted.AsSpan().BinarySearch(new Boundary(sorted[rank], Inclusive: false));
        int end = sorted.AsSpan().BinarySearch(new Boundary(sorted[rank], Inclusive: true));
        (first, end) = (~first, ~end);
        int cut = end < sorted.Length && (first == 0 || end - rank < rank - first) ? end : first;
        return cut == 0 ? sorted[0] : (sorted[cut - 1] + sorted[cut]) / 2;
    }

    private int Search(double coordinate) => ~walls.AsSpan(1, Count - 1).BinarySearch(new Boundary(coordinate, Inclusive: true));

    /// <summary>Equals nothing, so a binary search for it counts the values below it, or up to it if it is inclusive.</summary>
    private readonly record struct Boundary(double Value, bool Inclusive) : IComparable<double>
    {
        public int CompareTo(double other) => other < Value || (Inclusive && other == Value) ? 1 : -1;
    }
}
