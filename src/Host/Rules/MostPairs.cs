namespace EuclideanMatching.Host;

/// <summary>Finds out, where no certificate says so, whether the rules allow more pairs than a matching has.</summary>
internal static class MostPairs
{
    /// <summary>The most pairs, if the matching has fewer and no cost excuses that. It solves if counting cannot tell.</summary>
    public static int? Beyond(Matching matching, PointSet points, PairingRules rules, int threads, CancellationToken cancellation)
    {
        int pairs = SolveSummary.PairCount(matching);
        if (rules.LeaveOutCost is not null || pairs == rules.PairLimit(points.Count)
            || pairs == BoundByLabels(points.Count, rules))
            return null;
        int most = SolveSummary.PairCount(MatchingEngine.Default.GetSolver(Optimum.Choice)
            .SolveUnder(points, rules, new SolveOptions { Threads = threads }, cancellation).Matching);
        return most > pairs ? most : null;
    }

    /// <summary>In each stratum, every pair needs two points, and one that is not of the largest side.</summary>
    private static int BoundByLabels(int count, PairingRules rules) => Enumerable.Range(0, count)
        .GroupBy(point => rules.Within.IsEmpty ? 0 : rules.Within.Span[point])
        .Sum(stratum => Math.Min(stratum.Count() / 2, stratum.Count()
            - (rules.Between.IsEmpty ? 0 : stratum.CountBy(point => rules.Between.Span[point]).Max(side => side.Value))));
}
