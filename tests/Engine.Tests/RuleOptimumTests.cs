using EuclideanMatching.Soak;
using EuclideanMatching.Testing;

namespace EuclideanMatching.Engine.Tests;

public sealed class RuleOptimumTests
{
    private static readonly Solver Exact = MatchingEngine.Default.GetSolver("exact");

    [Theory]
    [InlineData(0)]
    [InlineData(2500)]
    public void Mixtures_of_all_rules_agree_with_exhaustive_search_and_are_proven(int firstSeed)
    {
        string[] faults =
        [
            .. from seed in Enumerable.Range(firstSeed, 2500)
               let fault = FaultOf(new Random(seed))
               where fault is not null
               select $"seed {seed}: {fault}",
        ];
        Assert.True(faults.Length == 0, $"{faults.Length} cases fail:\n{string.Join('\n', faults.Take(15))}");
    }

    [Fact]
    public void Coincident_points_are_not_paired_when_that_forces_a_long_pair()
    {
        var rules = new PairingRules { Forbidden = new[] { (2, 3) } };
        MatchingResult result = Exact.SolveUnder(new PointSet([0, 0, -1, 1, 100, 101], 1), rules);
        Assert.Equal((3, true), (result.Length, result.IsOptimal));
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e-12)]
    [InlineData(1e300)]
    [InlineData(double.MaxValue)]
    public void With_an_extreme_cost_a_result_is_called_optimal_just_if_the_checker_agrees(double cost)
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            PointSet points = FewPoints(random);
            PairingRules rules =
                new RandomRules(points, random).Draw() with { MaxPairs = null, LeaveOut = null, LeaveOutCost = cost };
            MatchingResult result = Exact.SolveUnder(points, rules, new SolveOptions { Threads = 1 });
            CertificateVerdict verdict =
                CertificateChecker.CheckUnder(points, rules, result.Matching, result.Matching.Certificate!);

            Assert.True(result.IsOptimal == verdict.Accepted, $"seed {seed}: {verdict.Reason}");
            if (cost > 1)
            {
                (int pairs, double length) = ExhaustiveSearch.Optimum(points, rules with { LeaveOutCost = null });
                Assert.Equal((pairs, true), (result.Matching.Pairs.Count(), result.IsOptimal));
                Assert.Equal(length, result.Length, 1e-9 * length);
            }
        }
    }

    [Fact]
    public void The_pairs_and_the_proof_do_not_depend_on_the_threads()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            PointSet points = PointFamilies.Generate("lattice", 400 + seed, seed);
            PairingRules rules = new RandomRules(points, new Random(seed)).Draw();
            Matching one = Solve(threads: 1), three = Solve(threads: 3);
            Assert.Equal(one.Mates, three.Mates);
            Assert.Equal(one.Certificate!.PointDuals.Span, three.Certificate!.PointDuals.Span);

            Matching Solve(int threads) => Exact.SolveUnder(points, rules, new SolveOptions { Threads = threads }).Matching;
        }
    }

    private static string? FaultOf(Random random)
    {
        PointSet points = FewPoints(random);
        PairingRules rules = new RandomRules(points, random).Draw();
        MatchingResult result = Exact.SolveUnder(points, rules, new SolveOptions { Threads = 1, RequireCertificate = true });

        int pairs = result.Matching.Pairs.Count();
        double total = ExhaustiveSearch.TotalOf(rules, points.Count, pairs, result.Length);
        (int bestPairs, double least) = ExhaustiveSearch.Optimum(points, rules);
        if ((rules.LeaveOutCost is null && pairs != bestPairs) || !(Math.Abs(total - least) <= 1e-9 * least))
            return $"{pairs} pairs and the total {total}, but the optimum has {bestPairs} and {least}";
        return CertificateChecker.CheckUnder(points, rules, result.Matching, result.Matching.Certificate!).Reason
            ?? (result.IsOptimal ? null : "not called optimal");
    }

    /// <summary>A coarse grid gives ties and coincident points.</summary>
    private static PointSet FewPoints(Random random)
    {
        int count = random.Next(13), dimensions = random.GetItems([1, 2, 2, 3, 9], 1)[0];
        int steps = random.GetItems([2, 3, 5, 1_000_000], 1)[0];
        return random.Next(5) == 0
            ? PointSet.FromLatitudeLongitude([.. Values(2).Select((value, at) => (at % 2 == 0 ? 180 : 360) * value - 90)])
            : new PointSet([.. Values(dimensions).Select(value => value * steps)], dimensions);

        IEnumerable<double> Values(int each) => Enumerable.Range(0, count * each).Select(_ => (double)random.Next(steps) / steps);
    }
}
