using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>
/// Looks for an allowed pair with negative slack in many dimensions, where few boxes can be passed over. Each tile meets every
/// later point in floats, and the pairs that those cannot rule out are tested in integers.
/// </summary>
internal sealed class TileSlackSearch : ISlackSearch
{
    private const int LeastDimensions = 6, LeastPoints = 512;
    private const long NoRadius = long.MinValue;

    private readonly Tiles tiles;
    private readonly DualSolution duals;
    private readonly RuleBook? book;
    private readonly ParallelOptions options;
    private readonly long[] radii, boxRadii;
    private readonly int[] sets, boxSets, sides;
    private readonly double unit, cap;

    /// <summary>The scaled coordinates list the covered points. Without a book, any two may pair.</summary>
    public TileSlackSearch(
        int[] covered, double[] scaled, RuleBook? book, RoundedCosts costs, DualSolution duals, ParallelOptions options)
    {
        (this.duals, this.book, this.options) = (duals, book, options);
        tiles = new Tiles(covered, scaled, scaled.Length / covered.Length, options.CancellationToken);
        cap = book is { HasCap: true } ? costs.Scale(book.Cap + double.Epsilon) * ReachTest.Margin + 1 : double.PositiveInfinity;
        (radii, sets) = (Array.ConvertAll(tiles.Points, duals.Radius), Array.ConvertAll(tiles.Points, duals.SetOf));
        sides = book is null ? tiles.Points : Array.ConvertAll(tiles.Points, book.SideOf);
        (boxRadii, boxSets) = (new long[tiles.Boxes.Count], new int[tiles.Boxes.Count]);
        for (int box = boxRadii.Length - 1; box >= 0; box--)
            (boxRadii[box], boxSets[box]) = Measure(box);
        double longest = 1;
        for (int axis = 0; axis < tiles.Dimensions; axis++)
            longest = Math.Max(longest, tiles.High(0)[axis] - tiles.Low(0)[axis]);
        unit = Math.ScaleB(1, 40 - Math.ILogB(longest));
    }

    public static bool Suits(PointSet points, int covered) => points.Dimensions >= LeastDimensions && covered >= LeastPoints;

    public (int A, int B)? FindNegativeSlack()
    {
        var found = new (int, int)?[tiles.Boxes.Count];
        new Workers(options.MaxDegreeOfParallelism, options.CancellationToken)
            .For(found.Length, box => found[box] = tiles.IsTile(box) ? Search(box) : null);
        return Array.Find(found, pair => pair is not null);
    }

    /// <summary>False only if a pair that is so far apart surely costs at least the sum, or is beyond the cap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayReach(long sum, double squaredGap) =>
        double.MinNative(Reach(sum), cap) is var reach && squaredGap < reach * reach * ReachTest.Margin && sum > 0;

    /// <summary>
    /// A cost is twice a floor, so it is at least the sum once the distance is at least half of it, rounded up.
    /// </summary>
    private static double Reach(long sum) => (sum >> 1) + 1;

    private static (int, int) InOrder(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    private (long Radius, int Set) Measure(int box)
    {
        (int start, int end, _) = tiles.Boxes[box];
        if (!tiles.IsTile(box))
        {
            int second = tiles.Boxes[box + 1].Next;
            return (Math.Max(boxRadii[box + 1], boxRadii[second]), duals.SmallestAround(boxSets[box + 1], boxSets[second]));
        }
        (long radius, int set) = (radii[start], sets[start]);
        for (int position = start + 1; position < end; position++)
            (radius, set) = (Math.Max(radius, radii[position]), duals.SmallestAround(set, sets[position]));
        return (radius, set);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, int)? Search(int tile)
    {
        (int start, int end, _) = tiles.Boxes[tile];
        var floats = new FloatTile(tiles, tile, unit);
        // One side's radii may be huge and the other's far below 0, so points of the tallest's side heed only the rest.
        int tallSide = sides[Array.IndexOf(radii, boxRadii[tile], start)];
        long tallest = boxRadii[tile], tallestOther = NoRadius;
        for (int position = start; position < end; position++)
            tallestOther = sides[position] == tallSide ? tallestOther : Math.Max(tallestOther, radii[position]);
        var ofAll = floats.Reaches(at => (radii[start + at] - tallest) / 2.0);
        var ofOthers = floats.Reaches(at => sides[start + at] == tallSide ? null : (radii[start + at] - tallestOther) / 2.0);
        Span<int> near = stackalloc int[Tiles.MostPoints];
        Span<double> gaps = new double[Tiles.MostPoints];

        for (int box = tile; box < tiles.Boxes.Count; box++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            long sharedByAll = duals.Shared(boxSets[tile], boxSets[box]);
            if (!MayReach(
                tallest - sharedByAll + (boxRadii[box] - sharedByAll), tiles.SquaredGap(tile, tiles.Low(box), tiles.High(box))))
            {
                box = tiles.Boxes[box].Next - 1;
                continue;
            }
            if (!tiles.IsTile(box))
                continue;
            tiles.SquaredGapsToPoints(tile, box, gaps);
            bool sharesMore = duals.Shared(boxSets[tile], boxSets[tile]) > sharedByAll;
            (int first, int last, _) = tiles.Boxes[box];
            for (int position = first; position < last; position++)
            {
                long greatest = sides[position] == tallSide ? tallestOther : tallest;
                double gap = gaps[position - first];
                if (greatest == NoRadius || !MayReach(radii[position] - sharedByAll + (greatest - sharedByAll), gap))
                    continue;
                long shared = sharesMore ? duals.Shared(sets[position], boxSets[tile]) : sharedByAll;
                long sum = radii[position] - shared + (greatest - shared);
                if (!MayReach(sum, gap))
                    continue;
                var reaches = sides[position] == tallSide ? ofOthers : ofAll;
                int count = floats.ListWithin(tiles.At(position), Reach(sum), reaches, cap, near);
                foreach (int at in near[..count])
                {
                    if (start + at < position && IsViolated(position, start + at))
                        return InOrder(tiles.Points[position], tiles.Points[start + at]);
                }
            }
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsViolated(int position, int other)
    {
        if (sides[position] == sides[other])
            return false;
        ReadOnlySpan<double> from = tiles.At(position), to = tiles.At(other);
        double squared = 0;
        for (int axis = 0; axis < from.Length; axis++)
            squared += (from[axis] - to[axis]) * (from[axis] - to[axis]);
        long both = duals.Shared(sets[position], sets[other]);
        return radii[position] - both + (radii[other] - both) > RoundedCosts.CostOf(Math.Sqrt(squared))
            && book?.Allows(tiles.Points[position], tiles.Points[other]) != false;
    }
}
