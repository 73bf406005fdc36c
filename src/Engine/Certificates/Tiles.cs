using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EuclideanMatching;

/// <summary>
/// Points in nested boxes, down to tiles of about a hundred. Boxes are cut through the middle of their longest side, which
/// parts categories and clusters. They are stored in preorder. A poor cut could cost time, but never hide a point.
/// </summary>
internal sealed class Tiles
{
    public const int MostPoints = 192;

    /// <summary>Middles may cut off few points. Below this depth, boxes are simply halved as they lie.</summary>
    private const int MostDepth = 100;

    /// <summary>In more, nearly every point is within reach of every box.</summary>
    private const int MostDimensionsForGaps = 32;

    private readonly double[] coordinates;
    private readonly Vector<double>[][]? columns;
    private readonly List<double[]> lows = [], highs = [];

    /// <summary>The coordinates list the same points. Neither array is changed.</summary>
    public Tiles(int[] points, double[] coordinates, int dimensions, CancellationToken cancellation)
    {
        (this.coordinates, Dimensions) = (coordinates, dimensions);
        Order = new int[points.Length];
        for (int at = 0; at < Order.Length; at++)
            Order[at] = at;
        Cut(0, points.Length, 0, cancellation);
        Points = Array.ConvertAll(Order, at => points[at]);
        this.coordinates = InOrderOfPositions();
        columns = dimensions > MostDimensionsForGaps ? null : new Vector<double>[Boxes.Count][];
        for (int box = 0; columns is not null && box < Boxes.Count; box++)
            columns[box] = IsTile(box) ? ColumnsOf(box) : [];
    }

    public int Dimensions { get; }

    /// <summary>The point at each position.</summary>
    public int[] Points { get; }

    public List<BoxTree.Box> Boxes { get; } = [];

    private int[] Order { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> At(int position) => new(coordinates, Order[position] * Dimensions, Dimensions);

    public bool IsTile(int box) => Boxes[box].Next == box + 1;

    public ReadOnlySpan<double> Low(int box) => lows[box];

    public ReadOnlySpan<double> High(int box) => highs[box];

    /// <summary>Writes a lower bound on the squared gap from a box to each point of a tile, if that is worth knowing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SquaredGapsToPoints(int box, int tile, Span<double> gaps)
    {
        ReadOnlySpan<double> low = lows[box], high = highs[box];
        ReadOnlySpan<Vector<double>> values = columns?[tile];
        for (int first = 0; !values.IsEmpty; values = values[low.Length..], first += Vector<double>.Count)
        {
            Vector<double> sums = Vector<double>.Zero;
            for (int axis = 0; axis < low.Length; axis++)
            {
                Vector<double> nearest = Vector.MinNative(Vector.MaxNative(values[axis], new(low[axis])), new(high[axis]));
                sums = Vector.MultiplyAddEstimate(values[axis] - nearest, values[axis] - nearest, sums);
            }
            sums.CopyTo(gaps[first..]);
        }
    }

    /// <summary>The squared gap between a box and the one with these corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredGap(int box, ReadOnlySpan<double> low, ReadOnlySpan<double> high)
    {
        ReadOnlySpan<double> ownLow = lows[box], ownHigh = highs[box];
        Vector<double> sums = Vector<double>.Zero;
        int axis = 0;
        for (; axis <= low.Length - Vector<double>.Count; axis += Vector<double>.Count)
        {
            Vector<double> below = new Vector<double>(ownLow[axis..]) - new Vector<double>(high[axis..]);
            Vector<double> above = new Vector<double>(low[axis..]) - new Vector<double>(ownHigh[axis..]);
            Vector<double> gaps = Vector.MaxNative(Vector.MaxNative(below, above), Vector<double>.Zero);
            sums += gaps * gaps;
        }
        double sum = Vector.Sum(sums);
        for (; axis < low.Length; axis++)
        {
            double gap = double.MaxNative(double.MaxNative(ownLow[axis] - high[axis], low[axis] - ownHigh[axis]), 0);
            sum += gap * gap;
        }
        return sum;
    }

    /// <summary>Passes over the points then read memory in order.</summary>
    private double[] InOrderOfPositions()
    {
        var ordered = new double[coordinates.Length];
        for (int position = 0; position < Order.Length; position++)
        {
            At(position).CopyTo(ordered.AsSpan(position * Dimensions));
            Order[position] = position;
        }
        return ordered;
    }

    /// <summary>A vector of points after another, each with one axis after another.</summary>
    private Vector<double>[] ColumnsOf(int tile)
    {
        (int start, int count, int lanes) = (Boxes[tile].Start, Boxes[tile].End - Boxes[tile].Start, Vector<double>.Count);
        var values = new Vector<double>[(count + lanes - 1) / lanes * Dimensions];
        Span<double> flat = MemoryMarshal.Cast<Vector<double>, double>(values.AsSpan());
        for (int at = 0; at < count; at++)
        {
            for (int axis = 0; axis < Dimensions; axis++)
                flat[(at / lanes * Dimensions + axis) * lanes + at % lanes] = At(start + at)[axis];
        }
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cut(int start, int end, int depth, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        double[] low = At(start).ToArray(), high = At(start).ToArray();
        for (int position = start + 1; position < end; position++)
        {
            ReadOnlySpan<double> point = At(position);
            for (int axis = 0; axis < point.Length; axis++)
                (low[axis], high[axis]) = (double.MinNative(low[axis], point[axis]), double.MaxNative(high[axis], point[axis]));
        }
        int box = Boxes.Count, longest = 0, cut = start;
        Boxes.Add(default);
        lows.Add(low);
        highs.Add(high);
        if (end - start > MostPoints)
        {
            for (int axis = 1; axis < low.Length; axis++)
                longest = high[axis] - low[axis] > high[longest] - low[longest] ? axis : longest;
            for (int position = start; position < end && depth < MostDepth; position++)
            {
                if (At(position)[longest] >= low[longest] / 2 + high[longest] / 2)
                    continue;
                (Order[position], Order[cut]) = (Order[cut], Order[position]);
                cut++;
            }
            cut = cut == start || cut == end ? start + (end - start) / 2 : cut;
            Cut(start, cut, depth + 1, cancellation);
            Cut(cut, end, depth + 1, cancellation);
        }
        Boxes[box] = new BoxTree.Box(start, end, Boxes.Count);
    }
}
