using EuclideanMatching.Experiments;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>Carries out orders with the engine's own checked components. Safe to share between threads.</summary>
internal sealed class BatchSolver(MatchingEngine engine, ILogger logger)
{
    private readonly LocalTrialRunner trials = new(engine, threads: 1);
    private MadeMatcher? latest;

    /// <summary>Whatever goes wrong is the outcome: a bad batch must not take the worker from its other clients.</summary>
    public Outcome Solve(HeldBatch batch)
    {
        try
        {
            return batch.Order is CellOrder cells ? Match(cells, batch) : Run((TrialOrder)batch.Order, batch.Stopped);
        }
        catch (Exception failure)
        {
            if (!batch.Stopped.IsCancellationRequested)
                Log.BatchFailed(logger, batch.Id, failure);
            string message = failure is OutOfMemoryException
                ? "There is not enough memory. Make the cells smaller, or allow more memory."
                : failure.Message;
            return new FailedOutcome(message, IsBadInput: failure is InvalidInputException or InvalidSettingsException);
        }
    }

    private CellOutcome Match(CellOrder order, HeldBatch batch)
    {
        IExactMatcher matcher = MatcherFor(order);
        var context = new MatchingContext { Threads = batch.Terms.Threads, CancellationToken = batch.Stopped };
        var mates = new int[order.Sizes.Sum()];
        int start = 0;
        foreach (int size in order.Sizes)
        {
            double[] coordinates = order.Sizes.Length == 1
                ? batch.Coordinates
                : batch.Coordinates.AsSpan(start * order.Dimensions, size * order.Dimensions).ToArray();
            PointSet cell = order.OnSphere ? PointSet.FromUnitVectors(coordinates) : new PointSet(coordinates, order.Dimensions);
            matcher.Match(cell, context).Mates.CopyTo(mates.AsSpan(start));
            start += size;
        }
        return new CellOutcome(mates);
    }

    // A run sends many batches, and its matcher may be costly to make.
    private IExactMatcher MatcherFor(CellOrder order)
    {
        if (latest is not { } made || made.Name != order.Matcher || !made.Settings.SequenceEqual(order.Settings))
            latest = made = new MadeMatcher(order.Matcher, order.Settings, engine.GetMatcher(order.Matcher, order.Settings));
        return made.Matcher;
    }

    private TrialOutcome Run(TrialOrder order, CancellationToken cancellation)
    {
        var solver = new SolverChoice
        {
            Partitioner = order.Partitioner,
            Matcher = order.Matcher,
            Finisher = order.Finisher,
            Settings = order.Settings,
        };
        TrialResult result = trials.Run(new Trial(order.Family, order.Points, order.Seed, solver), cancellation);
        return new TrialOutcome(
            result.Length, result.IsOptimal, result.Cells, result.Leftovers, result.MeanCubedCellSize, result.Seconds);
    }

    private sealed record MadeMatcher(string Name, Dictionary<string, string> Settings, IExactMatcher Matcher);
}
