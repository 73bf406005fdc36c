using EuclideanMatching.Experiments;

namespace EuclideanMatching.Host.Tests.Experiments;

using World = (SyntheticSweep Holds, SyntheticSweep Fails, SyntheticSweep Unclear);

public class VerdictTests
{
    private static readonly SyntheticSweep Paper = new();

    private static readonly Dictionary<string, World> Worlds = new()
    {
        ["ratio"] = (Paper, Paper with { Excess = (_, w) => Math.Log(w) }, Paper with { Excess = (_, w) => 5 + 10 / w }),
        ["excess-bound"] = (Paper, Paper with { Excess = (n, w) => 19 * Math.Sqrt(n / w) },
            Paper with { Excess = (n, w) => 18.1 * Math.Sqrt(n / w), Noise = 0.3 }),
        ["printed-bound"] = (Paper with { Excess = (n, w) => 17 / Math.Sqrt(n / w) }, Paper,
            Paper with { Excess = (n, w) => 18.1 / Math.Sqrt(n / w), Noise = 0.3 }),
        ["beta"] = (Paper, Paper with { Optimum = n => Math.Sqrt(n * Math.Log(n)) }, Paper with { Noise = 0.2 }),
        ["cell-cubes"] =
            (Paper, Paper with { Cubes = (_, w) => 1.3 * w * w * w }, Paper with { Cubes = (_, w) => w * w * w + 3 * w * w + w }),
        ["time-in-n"] = (Paper with { TimeNoise = _ => 0.05 }, Paper with { Seconds = (n, _) => Math.Pow(n, 1.5) },
            Paper with { Seconds = (n, _) => Math.Pow(n, 1.16), TimeNoise = _ => 0.8 }),
        ["time-in-w"] = (Paper, Paper with { Seconds = (n, w) => n * w * w * w },
            Paper with { Seconds = (n, w) => n * Math.Pow(w, 2.01), TimeNoise = _ => 0.8 }),
        ["time-spread"] = (Paper, Paper with { TimeNoise = n => n / 1e5 }, Paper with { TimeNoise = _ => 0.1 }),
    };

    public static TheoryData<string> Claims =>
        [.. new Findings(Paper.Measurements(), uniform: true).Verdicts.Select(verdict => verdict.Name)];

    [Theory]
    [MemberData(nameof(Claims))]
    public void Every_claim_can_come_out_each_way(string claim)
    {
        (SyntheticSweep holds, SyntheticSweep fails, SyntheticSweep unclear) = Worlds[claim];
        Assert.Equal(
            (Outcome.Supported, Outcome.Refuted, Outcome.Undecided),
            (holds.Judge(claim).Outcome, fails.Judge(claim).Outcome, unclear.Judge(claim).Outcome));
    }

    [Theory]
    [MemberData(nameof(Claims))]
    public void One_trial_decides_nothing_and_neither_does_one_cell(string claim)
    {
        Assert.Equal(Outcome.Undecided, (Worlds[claim].Fails with { Trials = 1 }).Judge(claim).Outcome);
        Assert.StartsWith("The sweep needs", (Paper with { Sizes = [20] }).Judge(claim).Evidence);
    }

    [Fact]
    public void The_bound_on_cubes_uses_the_w_that_the_rounded_k_gives()
    {
        // k = 2 makes w = 1,500, whose cube is three times that of the 1,000 that was asked for.
        Assert.Equal(Outcome.Supported, (Paper with { Sizes = [6000], PointsPerCell = [1000] }).Judge("cell-cubes").Outcome);
    }

    [Fact]
    public void One_trial_beyond_a_bound_rules_out_support()
    {
        var runs = (Paper with { Trials = 100 }).Measurements()
            .Select((run, at) => at == 0 ? run with { Length = run.Optimum + 20 * run.K } : run);
        Assert.Equal(Outcome.Undecided,
            new Findings(runs, uniform: true).Verdicts.Single(verdict => verdict.Name == "excess-bound").Outcome);
    }

    [Fact]
    public void A_bound_is_refuted_only_by_intervals_that_hold_together()
    {
        // Ten trials of 19 ± 1 lie three standard errors above 18. Student's t is 2.26 for one interval, and 3.62 for nine.
        Outcome Judge(SyntheticSweep sweep) => new Findings(
            sweep.Measurements().Select(run => run with { Length = run.Optimum + (run.Trial % 2 == 0 ? 20 : 18) * run.K }),
            uniform: true).Verdicts.Single(verdict => verdict.Name == "excess-bound").Outcome;

        Assert.Equal(Outcome.Refuted, Judge(Paper with { Trials = 10, Sizes = [4096], PointsPerCell = [16] }));
        Assert.Equal(Outcome.Undecided, Judge(Paper with { Trials = 10 }));
    }

    [Fact]
    public void Beta_is_fitted_without_the_edge_term() =>
        Assert.Contains("β = 0.31.", (Paper with { Noise = 0 }).Judge("beta").Evidence);

    [Fact]
    public void Other_families_get_no_verdicts() => Assert.Empty(new Findings(Paper.Measurements(), uniform: false).Verdicts);

    /// <summary>The quantiles are those of the printed tables; with one degree of freedom, cot(πp/2).</summary>
    [Theory]
    [InlineData(2, 1, 12.7062)]
    [InlineData(10, 1, 2.2622)]
    [InlineData(10, 5, 3.2498)]
    [InlineData(2, 100, 1273.2393)]
    [InlineData(100_000, 1, 1.9600)]
    public void Intervals_are_Students(int count, int simultaneous, double quantile)
    {
        // Values of ±1 have a standard error of 1/√(count − 1).
        Interval interval = Interval.OfMean(Enumerable.Range(0, count).Select(at => at % 2 == 0 ? 6.0 : 4.0), simultaneous);
        Assert.Equal(1, (interval.High - 5) * Math.Sqrt(count - 1) / quantile, 1e-4);
        Assert.Equal(5 - interval.Low, interval.High - 5, 1e-6);
    }
}
