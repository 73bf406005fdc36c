using EuclideanMatching.Experiments;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>Workers that misbehave in ways that no real process can be made to. These need no Redis.</summary>
public sealed class DispatcherTests
{
    private static readonly PointSet Points = PointFamilies.Generate("uniform", 6_001, seed: 1);
    private static readonly Solver Solver = MatchingEngine.Default.GetSolver(new SolverChoice { PointsPerCell = 16 });

    [Fact]
    public async Task A_worker_holds_two_batches_for_each_thread_and_no_more()
    {
        // While it finishes nothing, all that the client hands out piles up.
        MeddlingWorker worker = new(threads: 3) { Hangs = true };
        Task solving = Task.Factory.StartNew(() => AssertAsLocal(Solver, Points, worker), TaskCreationOptions.LongRunning);
        SpinWait.SpinUntil(() => worker.Held >= 6, Workbench.Patience);
        await Task.Delay(200);
        worker.Hangs = false;
        await solving;

        Assert.True(worker.Arrivals.Count > 20);
        Assert.Equal(6, worker.Arrivals.Max(arrival => arrival.Held));
    }

    [Fact, Trait("Category", "Slow")]
    public void A_cell_with_much_of_the_input_gets_several_threads()
    {
        MeddlingWorker worker = new(threads: 4);
        AssertAsLocal(MatchingEngine.Default.GetSolver(), PointFamilies.Generate("capital", 20_000, seed: 1), worker);

        Assert.InRange(worker.Arrivals.Max(arrival => arrival.Threads), 2, 4);
    }

    [Fact, Trait("Category", "Slow")]
    public void The_batches_of_a_worker_that_answers_but_never_finishes_are_done_by_another()
    {
        MeddlingWorker hanging = new() { Hangs = true }, healthy = new()
        {
            Change = result => SpinWait.SpinUntil(() => !hanging.Arrivals.IsEmpty, Workbench.Patience) ? result : null!,
        };
        AssertAsLocal(Solver, Points, hanging, healthy);

        Assert.NotEmpty(hanging.Arrivals);
    }

    [Fact, Trait("Category", "Slow")]
    public void A_batch_that_another_worker_has_completed_is_dropped_at_once()
    {
        // The hanging worker gets two batches. The copy of the second does not end until the first has been dropped.
        MeddlingWorker hanging = new() { Hangs = true };
        (int results, bool wasDropped) = (0, false);
        Trial[] trials = [.. Enumerable.Repeat(new Trial("uniform", 10, 1, new SolverChoice()), 4)];
        MeddlingWorker healthy = new()
        {
            Change = result =>
            {
                int count = Interlocked.Increment(ref results);
                if (count == 1)
                    SpinWait.SpinUntil(() => hanging.Arrivals.Count == 2, Workbench.Patience);
                if (count == trials.Length)
                    wasDropped = SpinWait.SpinUntil(() => hanging.Held < 2, Workbench.Patience / 4);
                return result;
            },
        };
        using var cluster = new MemoryCluster(hanging, healthy);
        cluster.Run(new TrialJob(trials, (_, _) => { }, MatchingEngine.Default));

        Assert.Equal(2, hanging.Arrivals.Count);
        Assert.True(wasDropped);
    }

    [Fact]
    public async Task A_worker_takes_no_batch_that_was_meant_for_an_earlier_one_at_its_address()
    {
        using MeddlingWorker earlier = new(), later = new();
        var options = new BatchOptions((await earlier.GetProfile()).Instance, Threads: 1, CallSeconds: 60);
        var request = new CellBatchRequest("blossom", [], Dimensions: 1, OnSphere: false, Sizes: [2]);

        await earlier.Submit(Guid.NewGuid(), options, request, [0, 1]);
        await Assert.ThrowsAsync<InvalidOperationException>(() => later.Submit(Guid.NewGuid(), options, request, [0, 1]));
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
        int recorded = 0;
        var job = new TrialJob([new Trial("uniform", 10, 1, new SolverChoice())], (_, _) => recorded++, MatchingEngine.Default);

        Assert.Contains("cannot be that of a trial", Assert.Throws<ComponentException>(() => cluster.Run(job)).Message);
        Assert.Equal(0, recorded);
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
