using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Experiments;

/// <summary>Runs trials in this process, each on one thread. Safe to share between threads.</summary>
/// <param name="engine">Makes the trials' solvers.</param>
/// <param name="threads">How many trials of a list run at the same time.</param>
public sealed class LocalTrialRunner(MatchingEngine engine, int threads) : ITrialRunner
{
    /// <summary>The families have whole coordinates in a square of this side, which stands for the paper's unit square.</summary>
    private const double Side = 1e7;

    private const int WarmUpPoints = 10_000;
    private static readonly SolveOptions OneThread = new() { Threads = 1 };

    private readonly ConcurrentDictionary<SolverDefinition, bool> warm = new();

    /// <inheritdoc/>
    public void Run(IReadOnlyList<Trial> trials, Action<int, TrialResult> completed, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(trials);
        ArgumentNullException.ThrowIfNull(completed);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        ExceptionDispatchInfo? failure = null;
        int next = -1;
        Workers.Share(Math.Min(threads, trials.Count), Work);
        failure?.Throw();

        void Work()
        {
            try
            {
                for (int at; (at = Interlocked.Increment(ref next)) < trials.Count;)
                    completed(at, Run(trials[at], stop.Token));
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                stop.Cancel();
            }
        }
    }

    /// <summary>Runs one trial on the calling thread.</summary>
    /// <exception cref="InvalidSettingsException">A name is unknown or a setting is invalid.</exception>
    /// <exception cref="InvalidInputException">There is no such family, or a component refused generated points.</exception>
    /// <exception cref="ComponentException">A component failed or returned an invalid result.</exception>
    public TrialResult Run(Trial trial, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(trial);
        cancellationToken.ThrowIfCancellationRequested();
        Solver solver = engine.GetSolver(trial.Solver);
        if (trial.Input is null)
            return Measure(solver, Generate, trial.Points, Side, cancellationToken);
        try
        {
            PointSet points = trial.Input.ToPointSet();
            return Measure(solver, size => Sample(points, size), points.Count, unit: 1, cancellationToken);
        }
        catch (InvalidInputException refusal)
        {
            return new TrialResult(0, false, 0, 0, 0, 0) { Refusal = refusal.Message };
        }

        PointSet Generate(int size) => PointFamilies.Generate(trial.Family, size, trial.Seed);
    }

    private static PointSet Sample(PointSet points, int size) => size == points.Count
        ? points
        : points.Subset([.. Enumerable.Range(0, size).Select(at => (int)((long)at * points.Count / size))]);

    private TrialResult Measure(
        Solver solver, Func<int, PointSet> pointsOf, int size, double unit, CancellationToken cancellation)
    {
        if (!warm.ContainsKey(solver.Definition))
        {
            solver.Solve(pointsOf(Math.Min(size, WarmUpPoints)), OneThread, cancellation);
            warm[solver.Definition] = true;
        }
        MatchingResult result = solver.Solve(pointsOf(size), OneThread, cancellation);

        Partition cells = result.Partition;
        double cubes = Enumerable.Range(0, cells.CellCount).Sum(cell => Math.Pow(cells[cell].Length, 3));
        return new TrialResult(
            result.Length / unit, result.IsOptimal, cells.CellCount, result.Leftovers.Length,
            cubes / Math.Max(1, cells.CellCount), result.Elapsed.TotalSeconds);
    }
}
