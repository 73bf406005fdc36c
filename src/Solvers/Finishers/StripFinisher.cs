using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers;

/// <summary>
/// The strip heuristic: snake through ⌈√(m/2)⌉ strips of the bounding square for one closed tour, shift the strips by half
/// a width for another, and take the shortest matching of alternate edges. Outside the plane the strips are tubes along
/// the longest axis, with walls at the other axes' quantiles.
/// </summary>
[Component("strip", "The paper's strip heuristic: pairs neighbours along a tour that snakes through strips.")]
public sealed class StripFinisher : IFinisher
{
    /// <inheritdoc/>
    public Matching Finish(PointSet points, MatchingContext context)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(context);
        if (points.Count < 2)
            return Matching.FromPairs(points.Count, []);

        PointSet flat = points.Flatten();
        var box = BoundingBox.Of(flat);
        var workers = new Workers(context.Threads, context.CancellationToken);
        Matching plain = Tour.ShortestMatching(points, Snake(flat, box, shifted: false, workers));
        context.Progress?.Report(0.5);
        Matching shifted = Tour.ShortestMatching(points, Snake(flat, box, shifted: true, workers));
        return shifted.Length(points) < plain.Length(points) ? shifted : plain;
    }

    private static int[] Snake(PointSet points, BoundingBox box, bool shifted, Workers workers)
    {
        int along = points.Dimensions == 2 ? 1 : box.LongestAxis, across = (along + 1) % points.Dimensions;
        long[] strips = new SerpentineGrid(Cuts(points, box, along, shifted)).CellsOf<long>(points, workers);
        return Tour.OrderBy(points.Count, StopOf, workers.CancellationToken);

        Stop StopOf(int point)
        {
            ReadOnlySpan<double> place = points[point];
            long strip = strips[point];
            return new Stop(strip, strip % 2 == 0 ? place[along] : -place[along], place[across]);
        }
    }

    private static Slabs[] Cuts(PointSet points, BoundingBox box, int along, bool shifted)
    {
        if (points.Dimensions == 2)
            return [Slabs.OfEqualWidth(box, 0, (int)Math.Ceiling(Math.Sqrt(points.Count / 2.0)), shifted)];
        // As in the plane, a strip is as wide as a cube that holds two points.
        int[] counts = SerpentineGrid.SlabCounts(box, points.Count / 2.0);
        return [.. Enumerable.Range(0, counts.Length)
            .Where(axis => axis != along && counts[axis] > 1)
            .Select(axis => Slabs.OfEqualCount(points, box, axis, counts[axis], shifted))];
    }

    /// <summary>
    /// A point's place on the tour. Points that are level go across the strip, so that a row is walked in order.
    /// </summary>
    private readonly record struct Stop(long Strip, double Along, double Across) : IComparable<Stop>
    {
        public int CompareTo(Stop other) =>
            Strip != other.Strip ? Strip.CompareTo(other.Strip)
            : Along != other.Along ? Along.CompareTo(other.Along)
            : Across.CompareTo(other.Across);
    }
}
