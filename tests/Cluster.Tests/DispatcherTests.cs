using EuclideanMatching.Experiments;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>Workers that misbehave in ways that no real process can be made to. These need no Redis.</summary>
public sealed class DispatcherTests
{
    private static readonly PointSet Points = PointFamilies.Generate("uniform", 6_001, seed: 1);
    private static readonly Solver Solver = MatchingEngine.Default.GetSolver(new SolverChoice { PointsPerCell = 16 });

    [Fact]
    public void A_worker_holds_at_most_two_batches_for_each_thread()
    {
        MeddlingWorker worker = new(threads: 3);
        AssertAsLocal(Solver, Points, worker);

        Assert.True(worker.Arrivals.Count > 20);
        Assert.InRange(worker.Arrivals.Max(arrival => arrival.Held), 1, 6);
    }

    [Fact]
    public void A_cell_with_much_of_the_input_gets_several_threads()
    {
        MeddlingWorker worker = new(threads: 4);
        AssertAsLocal(MatchingEngine.Default.GetSolver(), PointFamilies.Generate("capital", 20_000, seed: 1), worker);

        Assert.InRange(worker.Arrivals.Max(arrival => arrival.Threads), 2, 4);
    }

    [Fact]
    public void The_batches_of_a_worker_that_answers_but_never_finishes_are_done_by_another()
    {
        MeddlingWorker hanging = new() { Hangs = true }, healthy = new()
        {
            Change = result => SpinWait.SpinUntil(() => !hanging.Arrivals.IsEmpty, Workbench.Patience) ? result : null!,
        };
        AssertAsLocal(Solver, Points, hanging, healthy);

        Assert.NotEmpty(hanging.Arrivals);
    }

    [Fact]
    public void A_worker_that_is_lost_for_a_moment_is_used_again()
    {
        int calls = 0;
        MeddlingWorker worker = new()
        {
            Change = result => Interlocked.Increment(ref calls) == 5 ? throw new TimeoutException() : result,
        };
        AssertAsLocal(Solver, Points, worker);

        Assert.True(calls > 5);
    }

    [Fact]
    public void A_batch_that_loses_its_worker_again_and_again_ends_the_run() =>
        Assert.StartsWith("A worker was lost 3 times on one batch", FailureWith(_ => throw new TimeoutException()));

    [Fact]
    public void The_client_checks_each_matching() => Assert.StartsWith(
        "On the worker w0: The matcher 'blossom' returned an invalid result: point 0 is paired with itself.",
        FailureWith(result => new CellBatchResult([0, .. ((CellBatchResult)result).Mates[1..]])));

    [Fact]
    public void The_client_checks_the_number_of_mates() => Assert.StartsWith(
        "On the worker w0: Its result is not one mate for each of ",
        FailureWith(result => new CellBatchResult(((CellBatchResult)result).Mates[1..])));

    [Fact]
    public void The_client_records_no_trial_that_cannot_be()
    {
        using var cluster = new MemoryCluster(
            new MeddlingWorker { Change = result => (TrialBatchResult)result with { Length = double.NaN } });
        var job = new TrialJob(
            [new Trial("uniform", 10, 1, new SolverChoice())], (_, _) => Assert.Fail("It was recorded."), MatchingEngine.Default);

        Assert.Contains("cannot be that of a trial", Assert.Throws<ComponentException>(() => cluster.Run(job)).Message);
    }

    private static string FailureWith(Func<BatchResult, BatchResult> change)
    {
        using var cluster = new MemoryCluster(new MeddlingWorker { Change = change });
        return Assert.Throws<ComponentException>(() => Solver.Solve(Points, new SolveOptions { CellRunner = cluster })).Message;
    }

    private static void AssertAsLocal(Solver solver, PointSet points, params MeddlingWorker[] workers)
    {
        using var cluster = new MemoryCluster(workers);
        Assert.Equal(
            solver.Solve(points).Matching.Mates, solver.Solve(points, new SolveOptions { CellRunner = cluster }).Matching.Mates);
    }
}
