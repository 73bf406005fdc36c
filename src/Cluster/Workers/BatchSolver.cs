using EuclideanMatching.Experiments;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>Carries out requests with the engine's own checked components. Safe to share between threads.</summary>
internal sealed class BatchSolver(MatchingEngine engine, ILogger logger)
{
    private readonly LocalTrialRunner trials = new(engine, threads: 1);
    private MadeMatcher? latest;

    /// <summary>Whatever goes wrong is the result: a bad batch must not take the worker from its other clients.</summary>
    public BatchResult Solve(HeldBatch batch)
    {
        try
        {
            return batch.Request is CellBatchRequest cells
                ? Match(cells, batch)
                : Run((TrialBatchRequest)batch.Request, batch);
        }
        catch (Exception failure)
        {
            if (!batch.Stopped.IsCancellationRequested)
                Log.BatchFailed(logger, batch.Id, failure);
            string message = failure is OutOfMemoryException
                ? "There is not enough memory. Make the cells smaller, or allow more memory."
                : failure.Message;
            return new FailedBatchResult(message, IsBadInput: failure is InvalidInputException or InvalidSettingsException);
        }
    }

    private CellBatchResult Match(CellBatchRequest request, HeldBatch batch)
    {
        IExactMatcher matcher = MatcherFor(request);
        var context = new MatchingContext { Threads = batch.Options.Threads, CancellationToken = batch.Stopped };
        var mates = new int[request.Sizes.Sum()];
        int start = 0;
        foreach (int size in request.Sizes)
        {
            double[] coordinates = request.Sizes.Length == 1
                ? batch.Coordinates
                : batch.Coordinates.AsSpan(start * request.Dimensions, size * request.Dimensions).ToArray();
            PointSet cell = request.OnSphere
                ? PointSet.FromUnitVectors(coordinates)
                : new PointSet(coordinates, request.Dimensions);
            matcher.Match(cell, context).Mates.CopyTo(mates.AsSpan(start));
            start += size;
        }
        return new CellBatchResult(mates);
    }

    // A run sends many batches, and its matcher may be costly to make.
    private IExactMatcher MatcherFor(CellBatchRequest request)
    {
        if (latest is not { } made || made.Name != request.Matcher || !made.Settings.SequenceEqual(request.Settings))
        {
            IExactMatcher matcher = engine.GetMatcher(request.Matcher, request.Settings);
            latest = made = new MadeMatcher(request.Matcher, request.Settings, matcher);
        }
        return made.Matcher;
    }

    private TrialBatchResult Run(TrialBatchRequest request, HeldBatch batch)
    {
        var solver = new SolverChoice
        {
            Partitioner = request.Partitioner,
            Matcher = request.Matcher,
            Finisher = request.Finisher,
            Improver = request.Improver ?? SolverChoice.NoImprover,
            Settings = request.Settings,
        };
        var trial = new Trial(request.Family, request.Points, request.Seed, solver)
        {
            Input = request.InputDimensions is int dimensions
                ? new InputPoints(batch.Coordinates, dimensions, request.OnSphere ? Metric.GreatCircle : Metric.Euclidean)
                : null,
        };
        TrialResult result = trials.Run(trial, batch.Stopped);
        return new TrialBatchResult(
            result.Length, result.IsOptimal, result.Cells, result.Leftovers, result.MeanCubedCellSize, result.Seconds,
            result.Refusal);
    }

    private sealed record MadeMatcher(string Name, Dictionary<string, string> Settings, IExactMatcher Matcher);
}
