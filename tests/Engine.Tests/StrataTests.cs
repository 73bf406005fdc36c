using EuclideanMatching.Partitioners;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Engine.Tests;

public sealed class StrataTests
{
    private static readonly PointSet Points = PointFamilies.Generate("uniform", 601, 1);

    /// <summary>Three large strata, and one of a single point.</summary>
    private static readonly PairingRules Within =
        new() { Within = Enumerable.Range(0, Points.Count).Select(point => point == 7 ? 9 : -(point % 3)).ToArray() };

    private static readonly PointSet Line = new([0, 1, 10, 11, 20, 21], 1);
    private static readonly PairingRules Sides = new() { Between = new[] { 0, 0, 0, 1, 1, 1 } };
    private static readonly SolveOptions Proven = new() { RequireCertificate = true };

    [Theory]
    [InlineData("dyer-frieze")]
    [InlineData("exact")]
    [InlineData("greedy")]
    [InlineData("strip")]
    public void Every_solver_treats_a_stratum_as_it_would_alone(string name)
    {
        Solver solver = MatchingEngine.Default.GetSolver(new SolverChoice { Solver = name, PointsPerCell = 16 });
        var progress = new ProgressLog();
        MatchingResult result = solver.SolveUnder(Points, Within, new SolveOptions { Threads = 3, Progress = progress });

        List<(int A, int B)> pairs = [];
        List<int> leftovers = [];
        foreach (IEnumerable<int> members in Enumerable.Range(0, Points.Count).GroupBy(point => Within.Within.Span[point]))
        {
            int[] stratum = [.. members];
            MatchingResult alone = solver.Solve(Points.Subset(stratum));
            pairs.AddRange(alone.Matching.Pairs.Select(pair => (stratum[pair.A], stratum[pair.B])));
            leftovers.AddRange(alone.Leftovers.ToArray().Select(point => stratum[point]));
        }
        Assert.Equal(pairs.Order(), result.Matching.Pairs);
        Assert.Equal(leftovers.Order(), result.Leftovers.ToArray());
        Assert.Equal(solver.IsExact, result.IsOptimal);
        Assert.Same(Within, result.Rules);
        Assert.Equal(progress.Order(), progress);
        Assert.True(progress is [< 1, .., 1]);
    }

    [Fact]
    public void A_cell_runner_gets_the_cells_of_all_strata_as_one_job()
    {
        Solver solver = MatchingEngine.Default.GetSolver(new SolverChoice { Solver = "dyer-frieze", PointsPerCell = 16 });
        int jobs = 0;
        var runner = new FakeRunner(work =>
        {
            jobs++;
            for (int cell = 0; cell < work.CellCount; cell++)
                work.Complete(cell, FakeMatcher.Blossom.Match(work.PointsOf(cell), new MatchingContext()));
        });
        MatchingResult remote = solver.SolveUnder(Points, Within, new SolveOptions { CellRunner = runner });

        Assert.Equal(1, jobs);
        Assert.Equal(solver.SolveUnder(Points, Within).Matching.Mates, remote.Matching.Mates);
    }

    [Fact]
    public void A_matcher_that_knows_no_rules_is_proven_within_strata_and_refuses_the_rest()
    {
        Solver solver = SolverOf(new FakeMatcher(FakeMatcher.Blossom.Match));

        Assert.True(solver.SolveUnder(Points, Within, Proven).IsOptimal);
        Assert.False(solver.CanKeep(Sides));
        Assert.Contains("'exact'", Assert.Throws<InvalidSettingsException>(() => solver.SolveUnder(Line, Sides)).Message);
    }

    [Fact]
    public void An_exact_finisher_proves_each_stratum()
    {
        var solver = new Solver(new NonePartitioner(), FakeMatcher.Blossom, new FakeExactFinisher(FakeMatcher.Blossom.Match));
        Assert.True(solver.SolveUnder(Points, Within, Proven).IsOptimal);
    }

    [Fact]
    public void A_heuristic_refuses_other_rules() => Assert.Contains("is a heuristic", Assert.Throws<InvalidSettingsException>(
        () => MatchingEngine.Default.GetSolver("greedy").SolveUnder(Line, Sides)).Message);

    [Fact]
    public void Cancelling_stops_the_strata_that_have_not_started()
    {
        using var cancel = new CancellationTokenSource();
        int calls = 0;
        Solver solver = SolverOf(new FakeMatcher((points, _) =>
        {
            calls++;
            cancel.Cancel();
            return FakeMatcher.InOrder(points);
        }));
        Assert.Throws<OperationCanceledException>(() => solver.SolveUnder(Points, Within, new() { Threads = 1 }, cancel.Token));
        Assert.Equal(1, calls);
    }

    [Fact]
    public void A_broken_rule_is_blamed_on_the_matcher()
    {
        Solver solver = SolverOf(new FakeRuleMatcher(_ => FakeMatcher.InOrder(Line)));
        Assert.StartsWith(
            "The matcher 'FakeRuleMatcher' returned an invalid result: it breaks a rule.",
            Assert.Throws<ComponentException>(() => solver.SolveUnder(Line, Sides)).Message);
    }

    [Fact]
    public void No_pairs_and_no_proof_is_not_optimal_though_the_length_is_0() =>
        Assert.False(SolverOf(new FakeRuleMatcher(_ => Matching.FromPairs(6, []))).SolveUnder(Line, Sides).IsOptimal);

    [Fact]
    public void A_plugin_s_certificate_is_checked()
    {
        Assert.True(SolverOf(new FakeRuleMatcher(best => best)).SolveUnder(Line, Sides, Proven).IsOptimal);
        AssertProvesNothing(best => new Matching([3, -1, -1, 0, -1, -1]) { Certificate = best.Certificate });
    }

    [Theory]
    [InlineData(5, 0, 0)]
    [InlineData(6, 7, 0)]
    [InlineData(6, 0, -1)]
    public void A_malformed_certificate_is_blamed_on_the_matcher(int duals, int member, int barrier) =>
        AssertProvesNothing(best => new Matching(best.Mates.ToArray())
        {
            Certificate = new Certificate
            {
                ScaleExponent = 40,
                PointDuals = new long[duals],
                SetDuals = new long[1],
                SetStarts = new[] { 0, 1 },
                SetMembers = new[] { member },
                Barrier = new[] { barrier },
            },
        });

    private static void AssertProvesNothing(Func<Matching, Matching> spoil)
    {
        Solver solver = SolverOf(new FakeRuleMatcher(spoil));
        Assert.False(solver.SolveUnder(Line, Sides).IsOptimal);
        Assert.StartsWith(
            "The matcher 'FakeRuleMatcher' gave a certificate that proves nothing.",
            Assert.Throws<ComponentException>(() => solver.SolveUnder(Line, Sides, Proven)).Message);
    }

    private static Solver SolverOf(IExactMatcher matcher) => new(new WholePartitioner(), matcher, FakeFinisher.InOrder);

    private sealed class FakeRuleMatcher(Func<Matching, Matching> change) : IRuleMatcher
    {
        public Matching Match(PointSet points, MatchingContext context) => FakeMatcher.Blossom.Match(points, context);

        public Matching MatchUnder(PointSet points, PairingRules rules, MatchingContext context) =>
            change(new BlossomMatcher().MatchUnder(points, rules, context));
    }
}
