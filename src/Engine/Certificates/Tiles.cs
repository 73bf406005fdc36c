using System.Numerics;
using System.Runtime.CompilerServices;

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

    private readonly double[] coordinates;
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
    }

    public int Dimensions { get; }

    /// <summary>The point at each position.</summary>
    public int[] Points { get; }

    public List<BoxTree.Box> Boxes { get; } = [];

    private int[] Order { get; }

    public ReadOnlySpan<double> At(int position) => new(coordinates, Order[position] * Dimensions, Dimensions);

    public bool IsTile(int box) => Boxes[box].Next == box + 1;

    public ReadOnlySpan<double> Low(int box) => lows[box];

    public ReadOnlySpan<double> High(int box) => highs[box];

    /// <summary>The squared gap between a box and the one with these corners, which may be a point.</summary>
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
