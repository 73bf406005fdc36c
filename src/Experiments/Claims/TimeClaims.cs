using MathNet.Numerics.Statistics;

namespace EuclideanMatching.Experiments;

/// <summary>The paper's claims about time, and about the cell sizes that the time rests on.</summary>
internal static class TimeClaims
{
    /// <summary>The paper counts steps. A real machine slows down a little as the points outgrow its caches.</summary>
    private const double NearlyLinear = 1.15;

    private const string TwoSizes = "two sizes that give several cells at one w";

    public static Verdict CellCubes(Setting[] settings)
    {
        var verdict = new Verdict("cell-cubes", "E[n_j³] < w³ + 3w² + w",
            "The mean of n_j³ over the bound against 1, in every setting. The exact expectation is within 3/n of the bound, "
            + "so it takes some 50k² trials to tell them apart.");
        if (settings.Length == 0)
            return verdict.Needs("a w that gives several cells");
        Interval[] means = [.. settings.Select(setting => setting.Mean(run => run.CubesOverBound, settings.Length))];
        int below = means.Count(mean => mean.High < 1), above = means.Count(mean => mean.Low >= 1);
        int across = means.Length - below - above;
        double least = means.Min(mean => mean.Mean), greatest = means.Max(mean => mean.Mean);
        return verdict.Decide(below == means.Length, above > 0,
            $"The mean is {Figures.Number(least, 5)} to {Figures.Number(greatest, 5)} times the bound. "
            + $"Of {Wording.Count(means.Length, "interval")}: {below} below it, {above} above, {across} across.");
    }

    public static Verdict LinearInN(Setting[] settings)
    {
        var verdict = new Verdict("time-in-n", "Time is O(n) at a fixed w",
            "T goes as n^p. For every w, p against 1.15: linear, with room for caches.");
        Setting[][] rows = Setting.AlongN(settings);
        if (rows.Length == 0)
            return verdict.Needs(TwoSizes);
        Interval[] powers = [.. rows.Select(row => Interval.OfExponent(row, run => run.Points, run => run.Seconds, rows.Length))];
        (Setting[] worst, Interval greatest) = rows.Zip(powers).MaxBy(pair => pair.Second.Mean);
        return verdict.Decide(powers.All(power => power.High < NearlyLinear), powers.Any(power => power.Low >= NearlyLinear),
            $"The greatest p is {greatest}, at w near {Figures.Number(worst[0].PointsPerCell!.Value)}.");
    }

    public static Verdict QuadraticInW(Setting[] settings)
    {
        var verdict = new Verdict("time-in-w", "Time is O(w²) at a fixed n", "At the largest n, T goes as w^p. p against 2.");
        Setting[] row = Setting.AlongW(settings);
        if (row.Length == 0)
            return verdict.Needs("two values of w that give several cells at one n");
        Interval power = Interval.OfExponent(row, run => run.W, run => run.Seconds);
        return verdict.Decide(power.High <= 2, power.Low > 2, $"p = {power} at n = {Wording.Count(row[0].Points)}.");
    }

    /// <summary>
    /// Levene's test, after Brown and Forsythe: unlike one on variances, it bears the stray slow runs of a real clock.
    /// </summary>
    public static Verdict SpreadShrinks(Setting[] settings)
    {
        var verdict = new Verdict("time-spread", "Time concentrates about its mean as n grows",
            "The spread is the mean of |ln(T / median T)|. Its change from the smallest n to the largest, "
            + "averaged over w, against 0. It includes the machine's own noise.");
        Setting[][] rows = Setting.AlongN(settings);
        // Two trials are equally far from their median, which would pass for certainty.
        if (rows.Length == 0 || rows[0][0].Trials.Length < 4)
            return verdict.Needs($"four trials, and {TwoSizes}");
        double[] first = MeanDeviations(rows.Select(row => row[0])), last = MeanDeviations(rows.Select(row => row[^1]));
        Interval change = Interval.OfMean(last.Zip(first, (large, small) => large - small));
        return verdict.Decide(change.High < 0, change.Low > 0,
            $"The spread goes from {Figures.Percent(first.Average())} to {Figures.Percent(last.Average())}, "
            + $"a change of {change.Times(100)} percentage points.");
    }

    /// <summary>How far each trial's time is from the median, as a share.</summary>
    public static double[] Deviations(Setting setting)
    {
        double median = setting.Trials.Select(run => run.Seconds).Median();
        return [.. setting.Trials.Select(run => Math.Abs(Math.Log(run.Seconds / median)))];
    }

    private static double[] MeanDeviations(IEnumerable<Setting> settings)
    {
        double[][] deviations = [.. settings.Select(Deviations)];
        return [.. deviations[0].Select((_, trial) => deviations.Average(setting => setting[trial]))];
    }
}
