using EuclideanMatching.Experiments;

namespace EuclideanMatching.Host;

/// <summary>Races the solvers on one input after another. Only the figures stay in memory.</summary>
internal sealed class BenchmarkRun(SolvingRun run, List<FailedInput> failures)
{
    private readonly string[] commonWarnings = Messages.Warnings();
    private readonly List<BenchmarkRow> rows = [];
    private readonly List<string> unproven = [];
    private readonly List<JsonFields> objects = [.. failures.Select(JsonOf)];

    public Benchmark Benchmark => new(SolversOf(run), rows, failures) { Unproven = unproven };

    public string Json => JsonFields.List(objects);

    public static JsonFields JsonOf(FailedInput failure) =>
        new JsonFields().Add("input", failure.Input).Add("error", failure.Error);

    public static SolverMakeup[] SolversOf(SolvingRun run) => Array.ConvertAll(run.Solvers, SolverMakeup.Of);

    public static IEnumerable<BenchmarkRow> RowsOf(SolvingRun run, MatchingResult[] results, MatchingResult optimum) =>
        results.Select(result => new BenchmarkRow(
            run.InputPath, run.Table.Points.Count, run.Table.Points.Metric, result.Solver.Name,
            result.Length, ReportData.Gap(result, optimum), result.Elapsed.TotalSeconds, result.IsOptimal));

    public void Measure(string path)
    {
        // Outside the guard: an option that is wrong is wrong for every input.
        run.Open(path);
        try
        {
            MeasureOpenInput();
        }
        catch (Exception failure) when (InputList.IsFaultOfInput(failure))
        {
            failures.Add(InputList.Fail(path, failure.Message));
            objects.Add(JsonOf(failures[^1]));
        }
    }

    private void MeasureOpenInput()
    {
        int earlierWarnings = Messages.Warnings().Length;
        Messages.Write(SafeText.Of($"Input    {run.InputPath}"));
        Messages.Write(SafeText.Of($"         {run.InputDescription}"));
        (MatchingResult[] results, MatchingResult optimum) = Race.Run(run);
        if (!optimum.IsOptimal)
        {
            unproven.Add(run.InputPath);
            Messages.Warning("The optimum is not proven, so neither are the gaps.");
        }
        rows.AddRange(RowsOf(run, results, optimum));
        string[] warnings = [.. commonWarnings, .. Messages.Warnings().Skip(earlierWarnings)];
        objects.AddRange(results.Select(result => SolveSummary.Json(run.Table, result)
            .Add("warnings", warnings).Add("gap", ReportData.Gap(result, optimum)).Add("input", run.InputPath)));
    }
}
