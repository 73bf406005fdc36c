namespace EuclideanMatching.Experiments;

/// <summary>Turns a sweep's trials into a benchmark, in which each w of a solver counts as a solver.</summary>
internal static class SweepBenchmark
{
    /// <param name="sweep">The sweep.</param>
    /// <param name="results">Its trials.</param>
    /// <param name="refusals">For the fingerprint of each input that a component refused, why.</param>
    public static Benchmark Of(
        Sweep sweep, IReadOnlyDictionary<TrialKey, TrialResult> results, IReadOnlyDictionary<string, string> refusals)
    {
        ILookup<bool, SweptInput> inputs = (sweep.Inputs ?? []).ToLookup(input => refusals.ContainsKey(input.Fingerprint));
        MeasuredSet[] sets =
        [
            .. inputs[false].Select(input => new MeasuredSet(input.Name, input.Points.Metric,
                new TrialKey(input.Points.Count, 1, Sweep.OptimumName, null, input.Fingerprint), sweep.Trials)),
            .. from size in sweep.Sizes
               from trial in Enumerable.Range(1, sweep.Trials)
               select new MeasuredSet(
                   $"n = {size}, set {trial}", Metric.Euclidean, new TrialKey(size, trial, Sweep.OptimumName, null), Repeats: 1),
        ];
        (string Solver, int? W, SolverMakeup Makeup)[] entrants =
        [
            .. from solver in sweep.Solvers
               where solver.Name != Sweep.OptimumName
               from w in sweep.Widths(solver)
               select (solver.Name, w, MakeupOf(solver, w)),
        ];
        IEnumerable<BenchmarkRow> rows =
            from set in sets
            from entrant in entrants
            let key = set.Optimum with { Solver = entrant.Solver, PointsPerCell = entrant.W }
            let first = results[key]
            let times = Enumerable.Range(key.Trial, set.Repeats).Select(trial => results[key with { Trial = trial }].Seconds)
            select new BenchmarkRow(
                set.Name, key.Points, set.Metric, entrant.Makeup.Name, first.Length,
                Lengths.Gap(first.Length, results[set.Optimum].Length), Profile.MedianOf([.. times.Order()]), first.IsOptimal);
        FailedInput[] refused = [.. inputs[true].Select(input => new FailedInput(input.Name, refusals[input.Fingerprint]))];
        return new Benchmark([.. entrants.Select(entrant => entrant.Makeup)], [.. rows], refused)
        {
            Unproven = [.. sets.Where(set => !results[set.Optimum].IsOptimal).Select(set => set.Name)],
        };
    }

    private static SolverMakeup MakeupOf(SweptSolver solver, int? w) => new(
        w is null ? solver.Name : $"{solver.Name} w={w}", solver.Partitioner, solver.Matcher, solver.Finisher, solver.Improver,
        w is null ? solver.Settings : solver.Settings.Append(new($"{solver.Partitioner}:PointsPerCell", $"{w}")));

    private sealed record MeasuredSet(string Name, Metric Metric, TrialKey Optimum, int Repeats);
}
