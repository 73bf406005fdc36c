namespace EuclideanMatching.Experiments;

/// <summary>The trials of one solver at one n and one w, in order. Every setting of a sweep has the same number.</summary>
internal sealed record Setting(string Solver, int Points, int? PointsPerCell, Measurement[] Trials)
{
    /// <summary>The real w, n/k².</summary>
    public double W => Trials.Average(trial => trial.W);

    public double K => Trials.Average(trial => trial.K);

    /// <summary>With one cell there is no wall, and so nothing for the paper's analysis to say.</summary>
    public bool IsPartitioned => PointsPerCell is not null && Trials.All(trial => trial.Cells > 1);

    /// <summary>The settings by solver, then n, then w.</summary>
    public static Setting[] Group(IEnumerable<Measurement> measurements) =>
    [
        .. measurements.GroupBy(run => run.Solver).SelectMany(solver => solver
            .GroupBy(run => (run.Points, run.PointsPerCell)).OrderBy(runs => runs.Key)
            .Select(runs => new Setting(solver.Key, runs.Key.Points, runs.Key.PointsPerCell,
                [.. runs.OrderBy(run => run.Trial)]))),
    ];

    /// <summary>The settings with different real w at the largest n that has at least two; none if there is no such n.</summary>
    public static Setting[] AlongW(IEnumerable<Setting> settings) => settings
        .GroupBy(setting => setting.Points).OrderByDescending(size => size.Key)
        .Select(size => size.DistinctBy(setting => setting.W).OrderBy(setting => setting.W).ToArray())
        .FirstOrDefault(row => row.Length > 1) ?? [];

    /// <summary>For each w that was run at two sizes or more, its settings by rising n.</summary>
    public static Setting[][] AlongN(IEnumerable<Setting> settings) =>
        [.. settings.GroupBy(setting => setting.PointsPerCell).Select(row => row.OrderBy(setting => setting.Points).ToArray())
            .Where(row => row.Length > 1)];

    public Interval Mean(Func<Measurement, double> value, int simultaneous = 1) =>
        Interval.OfMean(Trials.Select(value), simultaneous);

    public override string ToString() => $"n = {Wording.Count(Points)}, w = {Figures.Number(W, 3)}";
}
