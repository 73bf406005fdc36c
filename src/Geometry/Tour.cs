namespace EuclideanMatching.Geometry;

/// <summary>Puts points in order, and turns an order into a matching.</summary>
public static class Tour
{
    private const int LongestSortWithoutCancellation = 1 << 18;

    /// <summary>The points from 0 to just below the count, sorted by a key and then by their numbers.</summary>
    public static int[] OrderBy<TKey>(int count, Func<int, TKey> keyOf, CancellationToken cancellationToken)
        where TKey : IComparable<TKey>
    {
        ArgumentNullException.ThrowIfNull(keyOf);
        var stops = new Stop<TKey>[count];
        for (int point = 0; point < count; point++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            stops[point] = new Stop<TKey>(keyOf(point), point);
        }
        Sort<TKey>(stops, new SplitMix64(0), cancellationToken);
        return Array.ConvertAll(stops, stop => stop.Point);
    }

    /// <summary>
    /// The shortest matching made of every other edge of a closed tour. Of an odd count, it leaves out the point that
    /// makes the rest shortest.
    /// </summary>
    /// <param name="points">The points, whose own metric measures the edges.</param>
    /// <param name="order">Every point once, in the order of the tour.</param>
    public static Matching ShortestMatching(PointSet points, ReadOnlySpan<int> order)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentOutOfRangeException.ThrowIfNotEqual(order.Length, points.Count);
        int count = order.Length;
        var edges = new double[count];
        for (int stop = 0; stop < count; stop++)
            edges[stop] = points.Distance(order[stop], order[(stop + 1) % count]);

        int start = count % 2 == 0 ? ShorterParity(edges) : BestToLeaveOut(edges) + 1;
        var mates = new int[count];
        Array.Fill(mates, Matching.Unmatched);
        for (int pair = 0; pair < count / 2; pair++)
        {
            long stop = start + 2L * pair;
            int a = order[(int)(stop % count)], b = order[(int)((stop + 1) % count)];
            (mates[a], mates[b]) = (b, a);
        }
        return new Matching(mates);
    }

    private static int ShorterParity(double[] edges)
    {
        double even = 0, odd = 0;
        for (int stop = 0; stop < edges.Length; stop += 2)
            (even, odd) = (even + edges[stop], odd + edges[stop + 1]);
        return odd < even ? 1 : 0;
    }

    /// <summary>Sums from both ends: subtracting from one running sum would let a huge edge wipe out the small ones.</summary>
    private static int BestToLeaveOut(double[] edges)
    {
        var after = new double[edges.Length + 1];
        for (int stop = edges.Length - 2; stop >= 0; stop--)
            after[stop] = edges[stop + 1] + after[stop + 2];

        (int best, double shortest) = (0, double.PositiveInfinity);
        Span<double> before = [0, 0];
        for (int stop = 0; stop < edges.Length; stop++)
        {
            double length = before[stop % 2] + after[stop];
            if (length < shortest)
                (best, shortest) = (stop, length);
            before[stop % 2] += edges[stop];
        }
        return best;
    }

    /// <summary>The library's sort cannot be cancelled, so quicksort's first steps cut the work into short pieces.</summary>
    private static void Sort<TKey>(Span<Stop<TKey>> stops, SplitMix64 random, CancellationToken cancellation)
        where TKey : IComparable<TKey>
    {
        cancellation.ThrowIfCancellationRequested();
        if (stops.Length <= LongestSortWithoutCancellation)
        {
            stops.Sort();
            return;
        }
        Stop<TKey> pivot = stops[random.Below(stops.Length)];
        int earlier = 0;
        for (int at = 0; at < stops.Length; at++)
        {
            if (stops[at].CompareTo(pivot) < 0)
                (stops[at], stops[earlier], earlier) = (stops[earlier], stops[at], earlier + 1);
        }
        Sort(stops[..earlier], random, cancellation);
        Sort(stops[earlier..], random, cancellation);
    }

    private readonly record struct Stop<TKey>(TKey Key, int Point) : IComparable<Stop<TKey>> where TKey : IComparable<TKey>
    {
        public int CompareTo(Stop<TKey> other) => Key.CompareTo(other.Key) is not 0 and int order ? order : Point - other.Point;
    }
}
