using EuclideanMatching.Experiments;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching.Host.Tests.Experiments;

public sealed class SweepTests
{
    private static readonly Solver Exact = MatchingEngine.Default.GetSolver("exact");

    private static readonly Sweep Sweep =
        new(Sweep.Uniform, [100], [16], Trials: 3, Seed: 1, List(MatchingEngine.Default.GetSolver()));

    [Theory]
    [InlineData("optimum")]
    [InlineData("a,b")]
    [InlineData("a\"b")]
    [InlineData("=sum")]
    public void A_name_that_the_log_cannot_hold_is_refused(string name)
    {
        IConfiguration settings = new ConfigurationBuilder().AddInMemoryCollection(new Dictionary<string, string?>
        {
            [$"Matching:Solvers:{name}:Partitioner"] = "none",
            [$"Matching:Solvers:{name}:Matcher"] = "blossom",
            [$"Matching:Solvers:{name}:Finisher"] = "strip",
        }).Build();
        using ServiceProvider services = new ServiceCollection().AddEuclideanMatching(settings).BuildServiceProvider();
        Solver solver = services.GetRequiredService<MatchingEngine>().GetSolver(name);

        Assert.Contains($"'{name}'", Assert.Throws<InvalidSettingsException>(() => List(solver)).Message);
    }

    [Fact]
    public void The_w_that_a_sweep_replaces_is_no_part_of_its_solver() => Assert.Empty(
        List(MatchingEngine.Default.GetSolver(new SolverChoice { PointsPerCell = 9 }))[0].Settings);

    [Fact]
    public void An_optimum_that_is_not_proven_is_a_caveat()
    {
        Assert.Null(Judge(length: 5, provenTrials: 3).Caveat);
        Assert.Equal("The optimum of 2 sets could not be proven.", Judge(length: 5, provenTrials: 1).Caveat);
    }

    [Theory]
    [InlineData(4 - 1e-15, 0)]
    [InlineData(4 + 4e-9, 1e-9)]
    public void Only_the_last_digits_of_a_sum_are_no_gap(double length, double gap) =>
        Assert.Equal(gap, Judge(length, provenTrials: 3).Settings[0].Trials[0].Gap, tolerance: gap / 1000);

    private static SweptSolver[] List(Solver solver) => SweptSolver.List([new Variant(solver, [])], Exact);

    /// <summary>The optimum of every set is 4.</summary>
    private static Findings Judge(double length, int provenTrials) => Findings.Of(Sweep, Sweep.Keys().ToDictionary(
        key => key,
        key => key.Solver == Sweep.OptimumName
            ? new TrialResult(4, key.Trial <= provenTrials, 1, 0, 1e6, 1)
            : new TrialResult(length, false, 9, 4, 1e3, 1)));
}
