namespace EuclideanMatching.Experiments;

/// <summary>The charts of an experiment's report.</summary>
internal static class Charts
{
    private const string N = "n, points", W = "w = n/k², points per cell", K = "k, cells along a side", Pace = "µs per point";

    /// <summary>The charts of one solver that has a w.</summary>
    public static Chart[] OfSolver(Setting[] settings)
    {
        double[] ks = [.. settings.Select(setting => setting.K)], ws = [.. settings.Select(setting => setting.W)];
        Series[] bounds = [Series.Reference("18k", ks, k => 18 * k), Series.Reference("18/k", ks, k => 18 / k)];
        return
        [
            new("The gap closes as w grows", "L/L* − 1. The proof gives a line that falls as 1/√w.", W, "gap, %",
                Scale.Logarithmic, ByN(settings, setting => setting.W, run => 100 * run.Gap)),
            new("The excess length against both bounds", "The paper prints 18/k; its proof adds up to 18k.", K, "L − L*",
                Scale.Logarithmic, [.. ByN(settings, setting => setting.K, run => run.Excess), .. bounds]),
            new("Cubed cell sizes against their bound", "The mean of n_j³ over w³ + 3w² + w.", W, "share of the bound",
                Scale.AroundData,
                [.. ByN(settings, setting => setting.W, run => run.CubesOverBound), Series.Reference("bound", ws, _ => 1)]),
            new("Time against n", "On one thread. Linear time is a level line.", N, Pace, Scale.FromZero,
                ByW(settings, setting => setting.Mean(MicrosecondsPerPoint))),
            new("Time against w", "On one thread. The paper's cubic matcher would rise as w².", W, Pace, Scale.FromZero,
                ByN(settings, setting => setting.W, MicrosecondsPerPoint)),
            new("The spread of the time", "The mean of |ln(T / median T)|, with the machine's own noise.", N, "spread, %",
                Scale.FromZero, ByW(settings, setting => Interval.OfMean(TimeClaims.Deviations(setting)).Times(100))),
        ];
    }

    /// <summary>The optimum, and all solvers together at the largest n.</summary>
    public static Chart[] OfSweep(Findings findings)
    {
        Setting[] sizes = findings.Sizes;
        List<Series> optimum = [new("L*/√n", [.. sizes.Select(size => (size.Points, size.Mean(run => run.OptimumOverRootN)))])];
        if (sizes.Length > 1 && findings.Verdicts.Count > 0)
            optimum.Add(Series.Reference("fitted β", [sizes[0].Points, sizes[^1].Points], _ => LengthClaims.Beta(sizes).Mean));
        int largest = sizes[^1].Points;
        var solvers = findings.Settings.Where(setting => setting.Points == largest).GroupBy(setting => setting.Solver)
            .Select(solver => new Series(solver.Key, [.. solver.Select(PaceAndGap)]));
        return
        [
            new("The optimum against n", "For uniform points L*/√n tends to a constant, β.", N, "L*/√n", Scale.AroundData,
                [.. optimum]),
            new("What time buys", $"Every solver at n = {Wording.Count(largest)}, with a mark for each w. Lower left is better.",
                Pace, "gap, %", Scale.FromZero, [.. solvers]),
        ];
    }

    private static (double, Interval) PaceAndGap(Setting setting) =>
        (setting.Mean(MicrosecondsPerPoint).Mean, setting.Mean(run => 100 * run.Gap));

    private static double MicrosecondsPerPoint(Measurement run) => 1e6 * run.Seconds / run.Points;

    private static Series[] ByN(Setting[] settings, Func<Setting, double> x, Func<Measurement, double> y) =>
    [
        .. settings.GroupBy(setting => setting.Points)
            .Select(row => new Series($"n = {Wording.Count(row.Key)}",
                [.. row.Select(setting => (x(setting), setting.Mean(y)))])),
    ];

    private static Series[] ByW(Setting[] settings, Func<Setting, Interval> y) =>
    [
        .. settings.GroupBy(setting => setting.PointsPerCell!.Value).OrderBy(row => row.Key)
            .Select(row => new Series($"w ≈ {Figures.Number(row.Key)}",
                [.. row.Select(setting => ((double)setting.Points, y(setting)))])),
    ];
}
