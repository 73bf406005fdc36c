using System.Collections.Concurrent;

namespace EuclideanMatching.Engine.Tests;

public sealed class PipelineTests
{
    private static readonly PointSet Six = new([0, 1, 10, 20, 21, 40], dimensions: 1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    [Fact]
    public void Odd_cells_and_uncovered_points_reach_the_finisher()
    {
        var cells = new FakePartitioner(_ => Partition.FromCells([[2, 1, 0], [], [4, 3]]));

        MatchingResult result = new Solver(cells, FakeMatcher.Blossom, FakeFinisher.InOrder).Solve(Six);

        Assert.Equal([(0, 1), (2, 5), (3, 4)], result.Matching.Pairs);
        Assert.Equal([2, 5], result.Leftovers.ToArray());
        Assert.Equal((32, false), (result.Length, result.IsOptimal));
    }

    [Fact]
    public void A_cell_that_is_the_whole_input_in_any_order_is_not_copied()
    {
        PointSet? given = null;
        var matcher = new FakeMatcher((points, context) => FakeMatcher.Blossom.Match(given = points, context));

        MatchingResult result =
            new Solver(new FakePartitioner(_ => new([5, 0, 3, 1, 4, 2], [0, 0, 6])), matcher, FakeFinisher.InOrder).Solve(Six);

        Assert.Same(Six, given);
        Assert.Equal([(0, 1), (2, 3), (4, 5)], result.Matching.Pairs);
        Assert.True(result.IsOptimal);
    }

    [Theory]
    [InlineData(new[] { 0, 1, 1, 2 }, "cells 0 and 1 overlap in point 1")]
    [InlineData(new[] { 0, 1, 2, 2 }, "cell 1 holds point 2 twice")]
    [InlineData(new[] { 0, 6, 1, 2 }, "cell 0 holds point 6, but")]
    [InlineData(new[] { 0, 1, -1, 2 }, "cell 1 holds point -1, but")]
    public void A_bad_partition_is_named(int[] members, string fault) => AssertBlames(
        $"partitioner 'FakePartitioner' returned an invalid result: {fault}",
        new Solver(new FakePartitioner(_ => new(members, [0, 2, 4])), FakeMatcher.Blossom, FakeFinisher.InOrder));

    [Theory]
    [InlineData(null, "it is null")]
    [InlineData(new[] { 1, 0 }, "it has 2 mates for 6 points")]
    [InlineData(new[] { 1, 0, 1, 2, 5, 4 }, "point 1 is used twice")]
    [InlineData(new[] { 1, 0, -1, -1, 5, 4 }, "points 2 and 3 of 6 are both in no pair")]
    [InlineData(new[] { 1, -1, 3, 2, 5, 4 }, "point 0 is paired with 1, but 1 with none")]
    [InlineData(new[] { 0, 1, 3, 2, 5, 4 }, "point 0 is paired with itself")]
    [InlineData(new[] { 1, 0, 3, 2, 6, -2 }, "point 4 is paired with 6, but")]
    public void A_bad_matching_is_blamed_on_whoever_made_it(int[]? mates, string fault)
    {
        var matcher = new FakeMatcher((_, _) => mates is null ? null! : new Matching(mates));
        var delegating = new FakeFinisher((points, context) => context.Matcher!.Match(points, context));

        AssertBlames($"matcher 'FakeMatcher' returned an invalid result: {fault}",
            new Solver(FakePartitioner.OfSizes(6), matcher, FakeFinisher.InOrder));
        AssertBlames($"matcher 'FakeMatcher' returned an invalid result: {fault}",
            new Solver(FakePartitioner.OfSizes(), matcher, delegating));
        AssertBlames($"finisher 'FakeFinisher' returned an invalid result: {fault}",
            new Solver(FakePartitioner.OfSizes(), FakeMatcher.Blossom, new FakeFinisher(matcher.Match)));
    }

    [Fact]
    public void A_failure_in_one_cell_cancels_the_others_and_is_what_comes_out()
    {
        // The pipeline drops what a second cell throws, so an assertion inside the matcher could never fail the test.
        bool cancelled = false;
        using var bothStarted = new Barrier(2);
        var matcher = new FakeMatcher((points, context) =>
        {
            bothStarted.SignalAndWait(Patience);
            if (points.Count == 2)
                throw new AggregateException(new FormatException("Oops."));
            cancelled = context.CancellationToken.WaitHandle.WaitOne(Patience);
            throw new OperationCanceledException(context.CancellationToken);
        });

        AssertBlames("matcher 'FakeMatcher' failed on 2 points: FormatException: Oops.",
            new Solver(FakePartitioner.OfSizes(4, 2), matcher, FakeFinisher.InOrder));
        Assert.True(cancelled);
    }

    [Fact]
    public void Cancelling_starts_no_further_cell()
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        var matcher = new FakeMatcher((points, _) =>
        {
            calls++;
            source.Cancel();
            return FakeMatcher.InOrder(points);
        });
        var solver = new Solver(FakePartitioner.OfSizes(2, 2, 2), matcher, FakeFinisher.InOrder);

        var stop =
            Assert.Throws<OperationCanceledException>(() => solver.Solve(Six, new SolveOptions { Threads = 1 }, source.Token));

        Assert.Equal((1, source.Token), (calls, stop.CancellationToken));
    }

    [Fact]
    public void A_large_cell_goes_first_with_all_threads_and_the_limit_holds()
    {
        ConcurrentQueue<(int Size, int Threads, int Busy)> calls = [];
        int busy = 0;
        var matcher = new FakeMatcher((points, context) =>
        {
            calls.Enqueue((points.Count, context.Threads, Interlocked.Add(ref busy, context.Threads)));
            Thread.Sleep(5);
            Interlocked.Add(ref busy, -context.Threads);
            return FakeMatcher.InOrder(points);
        });
        var solver = new Solver(FakePartitioner.OfSizes([.. Enumerable.Repeat(100, 20), 8000]), matcher, FakeFinisher.InOrder);

        solver.Solve(PointFamilies.Generate("uniform", 10_000, seed: 1), new SolveOptions { Threads = 4 });

        Assert.Equal([(8000, 4), .. Enumerable.Repeat((100, 1), 20)], calls.Select(call => (call.Size, call.Threads)));
        Assert.Equal(4, calls.Max(call => call.Busy));
    }

    [Fact]
    public void Another_runner_gives_the_same_pairs_in_any_order_and_with_repeats()
    {
        PointSet points = PointFamilies.Generate("uniform", 999, seed: 1);
        Solver solver = MatchingEngine.Default.GetSolver(new SolverChoice { PointsPerCell = 40 });
        int cells = 0;
        var runner = new FakeRunner(work =>
        {
            IExactMatcher remote = MatchingEngine.Default.GetMatcher(work.Solver.Matcher.Name, work.Solver.Settings);
            for (int cell = (cells = work.CellCount) - 1; cell >= 0; cell--)
            {
                work.Complete(cell, remote.Match(work.PointsOf(cell), work.Context));
                work.Complete(cell, FakeMatcher.InOrder(work.PointsOf(cell)));
            }
        });

        Assert.Equal(
            solver.Solve(points).Matching.Mates, solver.Solve(points, new SolveOptions { CellRunner = runner }).Matching.Mates);
        Assert.Equal(25, cells);
    }

    [Fact]
    public void A_repeat_does_not_return_while_the_first_matching_is_half_recorded()
    {
        const int Size = 1_000_000;
        var points = new PointSet(new double[Size + 2], dimensions: 1);
        Partition cells = Partition.FromCells([Enumerable.Range(0, Size).Reverse(), [Size, Size + 1]]);
        var solver = new Solver(new FakePartitioner(_ => cells), FakeMatcher.Blossom, FakeFinisher.InOrder);
        var runner = new FakeRunner(work =>
        {
            work.Complete(1, new Matching([1, 0]));
            Matching matching = FakeMatcher.InOrder(work.PointsOf(0));
            var start = new Barrier(2);
            Task.WaitAny(CompleteOnItsOwnThread(), CompleteOnItsOwnThread());

            Task CompleteOnItsOwnThread() => Task.Factory.StartNew(
                () =>
                {
                    start.SignalAndWait();
                    work.Complete(0, matching);
                },
                CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        });

        for (int round = 0; round < 10; round++)
            Assert.Equal(0, solver.Solve(points, new SolveOptions { CellRunner = runner }).Leftovers.Length);
    }

    [Fact]
    public void Another_runner_is_checked_too()
    {
        var solver = new Solver(FakePartitioner.OfSizes(4, 2), FakeMatcher.Blossom, FakeFinisher.InOrder);

        AssertBlames(
            "without a matching for cell 1", solver, new FakeRunner(work => work.Complete(0, new Matching([1, 0, 3, 2]))));
        AssertBlames("matcher 'blossom' returned an invalid result", solver,
            new FakeRunner(work => work.Complete(1, new Matching([0, 1]))));
    }

    [Fact]
    public void A_single_cell_is_not_sent_to_another_runner()
    {
        int runs = 0;

        MatchingEngine.Default.GetSolver("exact").Solve(Six, new SolveOptions { CellRunner = new FakeRunner(_ => runs++) });

        Assert.Equal(0, runs);
    }

    private static void AssertBlames(string message, Solver solver, ICellRunner? runner = null) => Assert.Contains(
        message,
        Assert.Throws<ComponentException>(() => solver.Solve(Six, new SolveOptions { Threads = 2, CellRunner = runner })).Message,
        StringComparison.Ordinal);
}
