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
    private const int LongestSortWithoutCancellation = 1 << 18;

    /// <inheritdoc/>
    public Matching Finish(PointSet points, MatchingContext context)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(context);
        if (points.Count < 2)
            return Matching.FromPairs(points.Count, []);

        PointSet flat = points.Flatten();
        var box = BoundingBox.Of(flat);
        var stops = new Stop[points.Count];
        Matching plain = Tour.ShortestMatching(points, Snake(flat, box, shifted: false, stops, context.CancellationToken));
        context.Progress?.Report(0.5);
        Matching shifted = Tour.ShortestMatching(points, Snake(flat, box, shifted: true, stops, context.CancellationToken));
        return shifted.Length(points) < plain.Length(points) ? shifted : plain;
    }

    private static int[] Snake(PointSet points, BoundingBox box, bool shifted, Stop[] stops, CancellationToken cancellation)
    {
        int along = points.Dimensions == 2 ? 1 : box.LongestAxis, across = (along + 1) % points.Dimensions;
        var strips = new SerpentineGrid(Cuts(points, box, along, shifted));
        for (int point = 0; point < stops.Length; point++)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<double> place = points[point];
            long strip = strips.CellOf(place);
            stops[point] = new Stop(strip, strip % 2 == 0 ? place[along] : -place[along], place[across], point);
        }
        Sort(stops, new SplitMix64(0), cancellation);
        return Array.ConvertAll(stops, stop => stop.Point);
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

    /// <summary>The library's sort cannot be cancelled, so quicksort's first steps cut the work into short pieces.</summary>
    private static void Sort(Span<Stop> stops, SplitMix64 random, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (stops.Length <= LongestSortWithoutCancellation)
        {
            stops.Sort();
            return;
        }
        Stop pivot = stops[random.Below(stops.Length)];
        int earlier = 0;
        for (int at = 0; at < stops.Length; at++)
        {
            if (stops[at].CompareTo(pivot) < 0)
                (stops[at], stops[earlier], earlier) = (stops[earlier], stops[at], earlier + 1);
        }
        Sort(stops[..earlier], random, cancellation);
        Sort(stops[earlier..], random, cancellation);
    }

    /// <summary>A point's place on the tour. Points that are level go across the strip, so that a row is walked in order.</summary>
    private readonly record struct Stop(long Strip, double Along, double Across, int Point) : IComparable<Stop>
    {
        public int CompareTo(Stop other) =>
            Strip != other.Strip ? Strip.CompareTo(other.Strip)
            : Along != other.Along ? Along.CompareTo(other.Along)
            : Across != other.Across ? Across.CompareTo(other.Across)
            : Point.CompareTo(other.Point);
    }
}
