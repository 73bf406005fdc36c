using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>
/// Points in nested boxes, halved at the median down to small leaves. Boxes are stored in preorder: a box's first half
/// follows it, and <see cref="Box.Next"/> skips all that is inside it. A poor split could cost time, but never hide a point.
/// </summary>
internal sealed class BoxTree
{
    private const int LeafSize = 16;
    private const int LeastPointsToFork = 4096;
    private const int BoxesPerTask = 256;

    private readonly double[] coordinates, corners;
    private readonly int dimensions;

    /// <summary>Reorders both arrays, which list the same points.</summary>
    public BoxTree(int[] points, double[] coordinates, int dimensions, ParallelOptions options)
    {
        (Points, this.coordinates, this.dimensions) = (points, coordinates, dimensions);
        int leaves = 1;
        while ((long)leaves * LeafSize < points.Length)
            leaves *= 2;
        Boxes = new Box[2 * leaves - 1];
        corners = new double[2L * dimensions * Boxes.Length];
        Build(0, new Box(0, points.Length, Boxes.Length), options.MaxDegreeOfParallelism, options.CancellationToken);
    }

    /// <summary>The point at each position.</summary>
    public int[] Points { get; }

    public Box[] Boxes { get; }

    public ReadOnlySpan<double> At(int position) => new(coordinates, position * dimensions, dimensions);

    public bool IsLeaf(int box) => Boxes[box].Next == box + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SquaredDistanceToBox(ReadOnlySpan<double> from, int box)
    {
        ReadOnlySpan<double> low = Low(box), high = High(box);
        double sum = 0;
        for (int axis = 0; axis < from.Length; axis++)
        {
            double gap = from[axis] - double.MinNative(double.MaxNative(from[axis], low[axis]), high[axis]);
            sum += gap * gap;
        }
        return sum;
    }

    /// <summary>From the mirror image of a place in the origin to a box's farthest corner.</summary>
    public double GreatestSquaredDistanceFromOpposite(ReadOnlySpan<double> place, int box)
    {
        ReadOnlySpan<double> low = Low(box), high = High(box);
        double sum = 0;
        for (int axis = 0; axis < place.Length; axis++)
        {
            double span = double.MaxNative(Math.Abs(low[axis] + place[axis]), Math.Abs(high[axis] + place[axis]));
            sum += span * span;
        }
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SquaredDistance(ReadOnlySpan<double> from, int position)
    {
        ReadOnlySpan<double> to = At(position);
        double sum = 0;
        for (int axis = 0; axis < from.Length; axis++)
            sum += (from[axis] - to[axis]) * (from[axis] - to[axis]);
        return sum;
    }

    /// <summary>What the search finds from the first leaf where it finds a pair, whatever the number of threads.</summary>
    public (int A, int B)? FirstFromLeaves(Func<int, (int, int)?> search, ParallelOptions options)
    {
        var found = new (int, int)?[(Boxes.Length + BoxesPerTask - 1) / BoxesPerTask];
        if (found.Length == 1)
            return RunTask(0);
        Parallel.For(0, found.Length, options, (task, loop) =>
        {
            if ((found[task] = RunTask(task)) is not null)
                loop.Break();
        });
        return Array.Find(found, pair => pair is not null);

        (int, int)? RunTask(int task)
        {
            for (int box = task * BoxesPerTask; box < Math.Min((task + 1) * BoxesPerTask, Boxes.Length); box++)
            {
                if (IsLeaf(box) && search(box) is { } pair)
                    return pair;
            }
            return null;
        }
    }

    private Span<double> Low(int box) => new(corners, 2 * box * dimensions, dimensions);

    private Span<double> High(int box) => new(corners, (2 * box + 1) * dimensions, dimensions);

    private void Build(int index, Box box, int threads, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Boxes[index] = box;
        int axis = Measure(index);
        if (IsLeaf(index))
            return;
        int middle = box.Start + (box.End - box.Start) / 2, second = index + 1 + (box.Next - index) / 2;
        SplitAt(middle, box.Start, box.End - 1, axis);
        Box lower = new(box.Start, middle, second), upper = new(middle, box.End, box.Next);
        if (threads > 1 && box.End - box.Start >= LeastPointsToFork)
        {
            Fork(index + 1, lower, upper, threads, cancellation);
            return;
        }
        Build(index + 1, lower, 1, cancellation);
        Build(second, upper, 1, cancellation);
    }

    private void Fork(int index, Box lower, Box upper, int threads, CancellationToken cancellation) => Parallel.Invoke(
        new ParallelOptions { CancellationToken = cancellation },
        () => Build(index, lower, threads / 2, cancellation),
        () => Build(lower.Next, upper, threads - threads / 2, cancellation));

    /// <summary>Finds a box's corners, and returns its longest axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Measure(int box)
    {
        Span<double> low = Low(box), high = High(box);
        ReadOnlySpan<double> inside = coordinates.AsSpan((Boxes[box].Start * dimensions)..(Boxes[box].End * dimensions));
        int longest = 0;
        for (int axis = 0; axis < low.Length; axis++)
        {
            double least = double.MaxValue, most = double.MinValue;
            for (int at = axis; at < inside.Length; at += low.Length)
                (least, most) = (double.MinNative(least, inside[at]), double.MaxNative(most, inside[at]));
            (low[axis], high[axis]) = (least, most);
            if (most - least > high[longest] - low[longest])
                longest = axis;
        }
        return longest;
    }

    /// <summary>Hoare's selection, with a pivot from a scrambled position so that no ordinary order of points is slow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitAt(int middle, int first, int last, int axis)
    {
        ReadOnlySpan<double> keys = coordinates.AsSpan(axis);
        int stride = dimensions;
        for (uint scramble = (uint)middle; first < last;)
        {
            scramble = scramble * 1664525 + 1013904223;
            double pivot = keys[(first + (int)((ulong)scramble * (uint)(last - first + 1) >> 32)) * stride];
            int up = first, down = last;
            while (up <= down)
            {
                while (keys[up * stride] < pivot)
                    up++;
                while (keys[down * stride] > pivot)
                    down--;
                if (up <= down)
                    Swap(up++, down--);
            }
            (first, last) = (down < middle ? up : first, middle < up ? down : last);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(int a, int b)
    {
        (Points[a], Points[b]) = (Points[b], Points[a]);
        Span<double> first = coordinates.AsSpan(a * dimensions, dimensions);
        Span<double> second = coordinates.AsSpan(b * dimensions, dimensions);
        for (int axis = 0; axis < first.Length; axis++)
            (first[axis], second[axis]) = (second[axis], first[axis]);
    }

    /// <summary>The positions from Start to just before End, and the first box that is not inside this one.</summary>
    public readonly record struct Box(int Start, int End, int Next);
}
