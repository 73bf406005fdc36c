namespace EuclideanMatching.Experiments;

/// <summary>The paper's claims about lengths.</summary>
internal static class LengthClaims
{
    private const double SettledExponent = 0.01;

    /// <summary>
    /// The proof gives a gap of O(1/√w). A gap that levels off above zero still falls, but ever more slowly, hence the −1/4.
    /// </summary>
    public static Verdict RatioTendsToOne(Setting[] settings)
    {
        var verdict = new Verdict("ratio", "L/L* → 1 as w grows",
            "Between the two largest w, the gap goes as w^p. Supported if p < −1/4 (the proof gives −1/2), refuted if p ≥ 0.");
        if (Setting.AlongW(settings) is not [.., Setting smaller, Setting larger])
            return verdict.Needs("two values of w that give several cells at one n");
        Interval power = Interval.OfExponent([smaller, larger], run => run.W, run => run.Gap);
        return verdict.Decide(power.High < -0.25, power.Low >= 0,
            $"p = {power}. The gap is {Figures.Percent(larger.Mean(run => run.Gap).Mean)} at {larger}.");
    }

    public static Verdict CorrectedBound(Setting[] settings) => Bound(
        new Verdict("excess-bound", "L − L* < 18k (as the proof adds up)",
            "The mean of (L − L*)/k against 18, in every setting."),
        settings, "(L − L*)/k", run => run.Excess / run.K);

    public static Verdict PrintedBound(Setting[] settings) => Bound(
        new Verdict("printed-bound", "L − L* < 18/k (as printed)", "The mean of (L − L*)·k against 18, in every setting."),
        settings, "(L − L*)·k", run => run.Excess * run.K);

    /// <param name="sizes">One setting for each n, rising.</param>
    public static Verdict OptimumSettles(Setting[] sizes)
    {
        var verdict = new Verdict("beta", "L*/√n → β",
            "Between the two largest n, L*/√n goes as n^p. Supported if |p| < 0.01, "
            + "refuted if |p| > 0.01 + 1/√n, which allows for the square's edge.");
        if (sizes is not [.., Setting smaller, Setting larger])
            return verdict.Needs("two sizes");
        Interval power = Interval.OfExponent([smaller, larger], run => run.Points, run => run.OptimumOverRootN);
        double allowed = SettledExponent + 1 / Math.Sqrt(smaller.Points);
        return verdict.Decide(
            supported: power.Low > -SettledExponent && power.High < SettledExponent,
            refuted: power.Low > allowed || power.High < -allowed,
            $"p = {power}. Fitting β + c/√n gives β = {Beta(sizes)}.");
    }

    /// <summary>The variance of L* hardly depends on n, so the plain fit of L* = β√n + c weighs the sizes rightly.</summary>
    public static Interval Beta(Setting[] sizes) => Interval.OfSlope(sizes, run => Math.Sqrt(run.Points), run => run.Optimum);

    private static Verdict Bound(Verdict verdict, Setting[] settings, string name, Func<Measurement, double> value)
    {
        if (settings.Length == 0)
            return verdict.Needs("a w that gives several cells");
        Interval[] means = [.. settings.Select(setting => setting.Mean(value, settings.Length))];
        (Setting worst, Interval greatest) = settings.Zip(means).MaxBy(pair => pair.Second.Mean);
        // The bound is for every point set, so a single trial beyond it rules out "supported".
        Measurement[] runs = [.. settings.SelectMany(setting => setting.Trials)];
        int beyond = runs.Count(run => value(run) >= 18);
        return verdict.Decide(beyond == 0 && means.All(mean => mean.High < 18), means.Any(mean => mean.Low >= 18),
            $"{name} reaches {greatest} at {worst}. "
            + $"{Wording.Count(beyond)} of {Wording.Count(runs.Length, "trial")} broke the bound.");
    }
}
