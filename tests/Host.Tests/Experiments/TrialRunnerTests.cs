using System.Collections.Concurrent;
using System.Text.Json;
using EuclideanMatching.Experiments;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Host.Tests.Experiments;

public class TrialRunnerTests
{
    private static readonly LocalTrialRunner Runner = new(MatchingEngine.Default, threads: 3);
    private static readonly Trial Small = new("uniform", 200, 7, new SolverChoice { Solver = "dyer-frieze", PointsPerCell = 50 });

    [Fact]
    public void No_threads_is_an_error_and_not_a_run_without_results() => Assert.Throws<ArgumentOutOfRangeException>(
        () => new LocalTrialRunner(MatchingEngine.Default, threads: 0).Run([Small], (_, _) => { }, CancellationToken.None));

    [Fact]
    public void A_trial_measures_the_generated_points_in_the_unit_square()
    {
        double[] unit = [.. PointFamilies.Generate("uniform", 200, 7).Coordinates.ToArray().Select(value => value / 1e7)];
        MatchingResult expected = MatchingEngine.Default.GetSolver(Small.Solver).Solve(new PointSet(unit, 2));
        int[] sizes = [.. Enumerable.Range(0, 4).Select(cell => expected.Partition[cell].Length)];

        TrialResult result = Runner.Run(Small, CancellationToken.None);

        Assert.InRange(unit.Max(), 0.98, 1);
        Assert.Equal(expected.Length, result.Length, 1e-9);
        Assert.Equal((4, sizes.Count(int.IsOddInteger), sizes.Average(size => size * size * size)),
            (result.Cells, result.Leftovers, result.MeanCubedCellSize));
    }

    [Fact]
    public void Trials_that_went_through_JSON_are_each_reported_once_with_their_own_result()
    {
        Trial[] trials = [.. Enumerable.Range(0, 20).Select(seed => Small with { Seed = seed })];
        var lengths = new ConcurrentBag<(int, double)>();

        Runner.Run(JsonSerializer.Deserialize<Trial[]>(JsonSerializer.Serialize(trials))!,
            (at, result) => lengths.Add((at, result.Length)), CancellationToken.None);

        Assert.Equal(trials.Select(trial => Runner.Run(trial, CancellationToken.None).Length).Index(), lengths.Order());
    }

    [Fact]
    public void The_first_failure_stops_the_rest_and_is_the_one_thrown()
    {
        Trial[] trials = [Small with { Family = "none" }, .. Enumerable.Repeat(Small, 100_000)];
        int ended = 0;

        Assert.Throws<InvalidInputException>(
            () => Runner.Run(trials, (_, _) => Interlocked.Increment(ref ended), CancellationToken.None));
        Assert.InRange(ended, 0, 50_000);
    }

    [Fact]
    public void Cancelling_stops_the_trials()
    {
        using var source = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(
            () => Runner.Run([.. Enumerable.Repeat(Small, 1000)], (_, _) => source.Cancel(), source.Token));
    }
}
