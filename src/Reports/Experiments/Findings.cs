namespace EuclideanMatching.Reports.Experiments;

/// <summary>A complete sweep, and its verdicts on the paper's claims.</summary>
internal sealed class Findings
{
    /// <summary>Judges the claims for each solver that has a w.</summary>
    /// <param name="measurements">The same trials for every solver, n and w.</param>
    /// <param name="uniform">Whether the points were uniform in the unit square. The paper claims nothing of others.</param>
    public Findings(IEnumerable<Measurement> measurements, bool uniform)
    {
        Settings = Setting.Group(measurements);
        Sizes = [.. Settings.DistinctBy(setting => setting.Points).OrderBy(setting => setting.Points)];
        Partitioned = [.. Settings.Where(setting => setting.PointsPerCell is not null).GroupBy(setting => setting.Solver)
            .Select(solver => (solver.Key, solver.Where(setting => setting.IsPartitioned).ToArray()))];
        Verdicts = uniform ? [.. Partitioned.SelectMany(Judge), LengthClaims.OptimumSettles(Sizes)] : [];
    }

    /// <summary>The verdicts, solver by solver, and last the one on the optimum.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; }

    internal Setting[] Settings { get; }

    /// <summary>One setting for each n, for what is true of the point sets whatever the solver.</summary>
    internal Setting[] Sizes { get; }

    /// <summary>Each solver that has a w, with those of its settings that gave several cells.</summary>
    internal (string Solver, Setting[] Settings)[] Partitioned { get; }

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
