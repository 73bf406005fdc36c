using EuclideanMatching.Experiments;

namespace EuclideanMatching.Cluster;

/// <summary>The trials of one experiment. Each is a batch of its own, so that it is recorded as soon as it ends.</summary>
internal sealed class TrialJob(IReadOnlyList<Trial> trials, Action<int, TrialResult> completed, MatchingEngine engine) : IJob
{
    // Names and settings are resolved here, so that a worker's own play no part.
    private readonly Dictionary<SolverChoice, Solver> solvers =
        trials.Select(trial => trial.Solver).Distinct().ToDictionary(choice => choice, engine.GetSolver);

    public int Count => trials.Count;

    public bool IsOneByOne => true;

    public Dictionary<string, string> NeededBuilds => field ??=
        Builds.Of(solvers.Values.SelectMany(solver => solver.Components).Distinct());

    public int SizeOf(int item) => trials[item].Points;

    public (BatchRequest Request, double[] Coordinates) Pack(Batch batch)
    {
        Trial trial = trials[batch.First];
        Solver solver = solvers[trial.Solver];
        (_, string partitioner, string matcher, string finisher) = solver.Definition;
        var request = new TrialBatchRequest(
            trial.Family, trial.Points, trial.Seed, partitioner, matcher, finisher, solver.Improver?.Name, new(solver.Settings),
            trial.Input?.Dimensions, trial.Input?.Metric == Metric.GreatCircle);
        return (request, trial.Input?.Coordinates ?? []);
    }

    // The pairs stay on the worker, where the pipeline has checked them.
    public void Complete(Batch batch, BatchResult result)
    {
        if (result is not TrialBatchResult got
            || got is not { Length: >= 0, Cells: >= 0, Leftovers: >= 0, MeanCubedCellSize: >= 0, Seconds: >= 0 }
            || !double.IsFinite(got.Length + got.MeanCubedCellSize + got.Seconds) || got.Leftovers > batch.Points
            || (got.Refusal is not null && trials[batch.First].Input is null))
            throw new ComponentException($"Its result cannot be that of a trial on {batch.Points} points.");
        var trial = new TrialResult(got.Length, got.IsOptimal, got.Cells, got.Leftovers, got.MeanCubedCellSize, got.Seconds);
        completed(batch.First, trial with { Refusal = got.Refusal });
    }
}
