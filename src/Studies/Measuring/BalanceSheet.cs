namespace EuclideanMatching.Studies;

/// <summary>Computes the <see cref="CovariateBalance"/>. A figure that does not exist is NaN until it is handed out.</summary>
/// <param name="matching">The pairs.</param>
/// <param name="groups">Each point's group: 0, 1, or −1 for none. Null without groups.</param>
/// <param name="hasBefore">Whether the groups were there before the pairs.</param>
internal sealed class BalanceSheet(Matching matching, int[]? groups, bool hasBefore)
{
    public List<CovariateBalance> Of(IReadOnlyList<StudyColumn> covariates, int[] rows, CancellationToken cancellation)
    {
        var balance = new List<CovariateBalance>();
        foreach (StudyColumn column in covariates)
        {
            Levels? levels = column.IsCategory ? new Levels(column, rows) : null;
            for (int level = 0; level < (levels?.Names.Length ?? 1); level++)
            {
                cancellation.ThrowIfCancellationRequested();
                balance.Add(Measure(column.Name, levels?.Names[level], levels?.Indicator(level) ?? Series.Of(column, rows)));
            }
        }
        return balance;
    }

    private CovariateBalance Measure(string name, string? level, double[] values)
    {
        double[] sorted = Series.WithoutGaps(values), unit = Series.InUnitRange(values);
        Array.Sort(sorted);
        bool isBinary = Array.TrueForAll(sorted, value => value == sorted[0] || value == sorted[^1]);
        Moments firstAfter = MomentsOf(unit, 0, onlyPaired: true, isBinary);
        Moments secondAfter = MomentsOf(unit, 1, onlyPaired: true, isBinary);
        Moments first = hasBefore ? MomentsOf(unit, 0, onlyPaired: false, isBinary) : firstAfter;
        Moments second = hasBefore ? MomentsOf(unit, 1, onlyPaired: false, isBinary) : secondAfter;
        double spread = Math.Sqrt((first.Variance + second.Variance) / 2);
        return new CovariateBalance(name, level)
        {
            DifferenceInPairs = Figure(DifferenceInPairs(values)),
            DifferenceAtRandom = Figure(DifferenceAtRandom(sorted)),
            SmdBefore = hasBefore ? Figure((first.Mean - second.Mean) / spread) : null,
            SmdAfter = Figure((firstAfter.Mean - secondAfter.Mean) / spread),
            VarianceRatioBefore = hasBefore && !isBinary ? Figure(first.Variance / second.Variance) : null,
            VarianceRatioAfter = isBinary ? null : Figure(firstAfter.Variance / secondAfter.Variance),
        };
    }

    private static double? Figure(double value) => double.IsFinite(value) ? value : null;

    private double DifferenceInPairs(double[] values)
    {
        ReadOnlySpan<int> mates = matching.Mates;
        double sum = 0, pairs = 0;
        for (int point = 0; point < mates.Length; point++)
        {
            if (mates[point] > point && Math.Abs(values[point] - values[mates[point]]) is >= 0 and double difference)
                (sum, pairs) = (sum + difference, pairs + 1);
        }
        return sum / pairs;
    }

    /// <summary>The step between two neighbours counts once for each pair that has a value on either side of it.</summary>
    private static double DifferenceAtRandom(double[] sorted)
    {
        double sum = 0, count = sorted.Length;
        for (int below = 1; below < sorted.Length; below++)
            sum += (sorted[below] - sorted[below - 1]) * below * (count - below);
        return sum / (count * (count - 1) / 2);
    }

    private Moments MomentsOf(double[] values, int group, bool onlyPaired, bool isBinary)
    {
        if (groups is null)
            return new Moments(double.NaN, double.NaN);
        ReadOnlySpan<int> mates = matching.Mates;
        var members = new double[values.Length];
        int count = 0;
        for (int point = 0; point < values.Length; point++)
        {
            if (groups[point] == group && !double.IsNaN(values[point]) && !(onlyPaired && mates[point] == Matching.Unmatched))
                members[count++] = values[point];
        }
        double mean = Series.Mean(members.AsSpan(0, count)), squares = 0;
        foreach (double value in members.AsSpan(0, count))
            squares += (value - mean) * (value - mean);
        return new Moments(mean, isBinary ? mean * (1 - mean) : count > 1 ? squares / (count - 1) : double.NaN);
    }

    private readonly record struct Moments(double Mean, double Variance);
}
