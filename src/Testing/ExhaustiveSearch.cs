namespace EuclideanMatching.Testing;

/// <summary>The optimum of a few points under rules, from every matching that keeps them.</summary>
internal static class ExhaustiveSearch
{
    /// <summary>The length, and the cost of the unpaired points.</summary>
    public static double TotalOf(PairingRules rules, int pointCount, int pairs, double length) =>
        length + (rules.LeaveOutCost ?? 0) * (pointCount - 2 * pairs);

    public static (int Pairs, double Total) Optimum(PointSet points, PairingRules rules)
    {
        int free = (1 << points.Count) - 1, forced = rules.Forced.Length;
        double forcedLength = 0;
        foreach ((int a, int b) in rules.Forced.Span)
            (free, forcedLength) = (free - (1 << a) - (1 << b), forcedLength + points.Distance(a, b));

        var known = new Dictionary<(int Open, int Pairs), double>();
        (int Pairs, double Total) best = (0, double.PositiveInfinity);
        for (int pairs = forced; pairs <= rules.PairLimit(points.Count); pairs++)
        {
            double length = forcedLength + Shortest(free, pairs - forced), total = TotalOf(rules, points.Count, pairs, length);
            if (double.IsFinite(length) && (rules.LeaveOutCost is null || total <= best.Total))
                best = (pairs, total);
        }
        return best;

        // The open points are the set bits.
        double Shortest(int open, int pairs)
        {
            if (pairs == 0 || int.PopCount(open) < 2 * pairs)
                return pairs == 0 ? 0 : double.PositiveInfinity;
            if (known.TryGetValue((open, pairs), out double shortest))
                return shortest;
            int first = int.TrailingZeroCount(open), others = open - (1 << first);
            shortest = Shortest(others, pairs);
            for (int mate = first + 1; mate < points.Count; mate++)
            {
                if ((others >> mate & 1) == 1 && rules.Allows(points, first, mate))
                    shortest = Math.Min(shortest, points.Distance(first, mate) + Shortest(others - (1 << mate), pairs - 1));
            }
            return known[(open, pairs)] = shortest;
        }
    }
}
