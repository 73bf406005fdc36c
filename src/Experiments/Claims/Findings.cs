namespace EuclideanMatching.Experiments;

/// <summary>A complete sweep, and its verdicts on the paper's claims.</summary>
public sealed class Findings
{
    /// <summary>Judges the claims for each solver that has a w.</summary>
    /// <param name="measurements">The same trials for every solver, n and w.</param>
    /// <param name="uniform">Whether the points were uniform in the unit square. The paper claims nothing of others.</param>
    internal Findings(IEnumerable<Measurement> measurements, bool uniform)
    {
        Settings = Setting.Group(measurements);
        Sizes = [.. Settings.DistinctBy(setting => setting.Points).OrderBy(setting => setting.Points)];
        Partitioned = [.. Settings.Where(setting => setting.PointsPerCell is not null).GroupBy(setting => setting.Solver)
            .Select(solver => (solver.Key, solver.Where(setting => setting.IsPartitioned).ToArray()))];
        Verdicts = uniform ? [.. Partitioned.SelectMany(Judge), LengthClaims.OptimumSettles(Sizes)] : [];
    }

    /// <summary>The verdicts, solver by solver, and last the one on the optimum.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; }

    /// <summary>A sentence on what weakens the verdicts, or null.</summary>
    public string? Caveat { get; private init; }

    /// <summary>The charts of each solver that has a w, and last those of the whole sweep.</summary>
    public IEnumerable<ChartSection> ChartSections => Partitioned
        .Select(solver => new ChartSection($"Charts for {solver.Solver}", Charts.OfSolver(solver.Settings)))
        .Append(new ChartSection("The optimum, and all solvers", Charts.OfSweep(this)));

    internal Setting[] Settings { get; }

    /// <summary>One setting for each n, for what is true of the point sets whatever the solver.</summary>
    internal Setting[] Sizes { get; }

    /// <summary>Each solver that has a w, with those of its settings that gave several cells.</summary>
    internal (string Solver, Setting[] Settings)[] Partitioned { get; }

    internal static Findings Of(Sweep sweep, IReadOnlyDictionary<TrialKey, TrialResult> results)
    {
        IEnumerable<Measurement> measurements =
            from key in sweep.Keys()
            let result = results[key]
            let optimum = results[key with { Solver = Sweep.OptimumName, PointsPerCell = null }].Length
            let length = Lengths.Gap(result.Length, optimum) == 0 ? optimum : result.Length
            select new Measurement(key.Solver, key.Points, key.PointsPerCell, key.Trial, result.Cells, length, optimum,
                result.Seconds, result.MeanCubedCellSize);
        int unproven = results.Count(trial => trial.Key.Solver == Sweep.OptimumName && !trial.Value.IsOptimal);
        return new Findings(measurements, sweep.Family == Sweep.Uniform)
        {
            Caveat = unproven == 0 ? null : $"The optimum of {Wording.Count(unproven, "set")} could not be proven.",
        };
    }

    private static IEnumerable<Verdict> Judge((string Name, Setting[] Settings) solver)
    {
        Func<Setting[], Verdict>[] claims =
        [
            LengthClaims.RatioTendsToOne, LengthClaims.CorrectedBound, LengthClaims.PrintedBound,
            TimeClaims.CellCubes, TimeClaims.LinearInN, TimeClaims.QuadraticInW, TimeClaims.SpreadShrinks,
        ];
        return claims.Select(claim => claim(solver.Settings) with { Solver = solver.Name });
    }
}
