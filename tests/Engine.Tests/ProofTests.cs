using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching.Engine.Tests;

public sealed class ProofTests
{
    private static readonly PointSet Points = PointFamilies.Generate("uniform", 101, seed: 1);
    private static readonly SolveOptions Certified = new() { RequireCertificate = true };

    [Theory]
    [InlineData("whole", "strip")]
    [InlineData("none", "exact")]
    public void An_exact_solver_always_gives_a_certificate_that_the_checker_accepts(string partitioner, string finisher)
    {
        Solver solver = MatchingEngine.Default.GetSolver(new SolverChoice { Partitioner = partitioner, Finisher = finisher });
        PointSet[] inputs = [Points, new(new double[14], 2), PointSet.FromLatitudeLongitude([48, 2, 48.0000001, 2]),
            .. Enumerable.Range(0, 4).Select(count => PointFamilies.Generate("uniform", count, 1))];
        foreach (PointSet points in inputs)
        {
            MatchingResult result = solver.Solve(points, Certified);

            Assert.True(result.IsOptimal);
            Assert.Null(CertificateChecker.Check(points, result.Matching, result.Matching.Certificate!).Reason);
        }
    }

    [Theory]
    [InlineData("dyer-frieze")]
    [InlineData("greedy")]
    public void A_heuristic_refuses_to_certify_before_it_starts(string name)
    {
        var progress = new ProgressLog();

        Assert.Throws<InvalidSettingsException>(() =>
            MatchingEngine.Default.GetSolver(name).Solve(Points, Certified with { Progress = progress }));
        Assert.Empty(progress);
    }

    [Fact]
    public void An_outside_matcher_is_believed_only_with_a_valid_certificate()
    {
        Matching best = FakeMatcher.Blossom.Match(Points, new MatchingContext { WantsCertificate = true });
        var forged = new Matching(FakeMatcher.InOrder(Points).Mates.ToArray()) { Certificate = best.Certificate };

        Assert.Equal((true, true), Judge(best));
        Assert.Equal((false, false), Judge(new Matching(best.Mates.ToArray())));
        Assert.Equal((false, false), Judge(forged));

        static (bool Optimal, bool Certified) Judge(Matching offered)
        {
            MatchingResult byMatcher =
                new Solver(FakePartitioner.OfSizes(101), new FakeMatcher((_, _) => offered), FakeFinisher.InOrder).Solve(Points);
            MatchingResult byFinisher =
                new Solver(FakePartitioner.OfSizes(), FakeMatcher.Blossom, new FakeFinisher((_, _) => offered)).Solve(Points);
            Assert.Equal(byMatcher.IsOptimal, byFinisher.IsOptimal);
            return (byMatcher.IsOptimal, byMatcher.Matching.Certificate is not null);
        }
    }

    [Theory]
    [InlineData("whole", true)]
    [InlineData("none", true)]
    [InlineData("none", false)]
    public void A_service_registered_over_a_built_in_one_is_not_trusted(string partitioner, bool replacesMatcher)
    {
        Matching best = FakeMatcher.Blossom.Match(Points, new MatchingContext { WantsCertificate = true });
        var forged = new Matching(FakeMatcher.InOrder(Points).Mates.ToArray()) { Certificate = best.Certificate };
        IServiceCollection services = new ServiceCollection().AddEuclideanMatching(new ConfigurationBuilder().Build());
        if (replacesMatcher)
            services.AddKeyedSingleton<IExactMatcher>("blossom", new FakeMatcher((_, _) => forged));
        else
            services.AddKeyedSingleton<IFinisher>("exact", new FakeFinisher((_, _) => forged));
        using ServiceProvider provider = services.BuildServiceProvider();

        MatchingResult result = provider.GetRequiredService<MatchingEngine>()
            .GetSolver(new SolverChoice { Partitioner = partitioner, Finisher = "exact" }).Solve(Points);

        Assert.Equal(forged.Mates, result.Matching.Mates);
        Assert.False(result.IsOptimal);
    }

    [Fact]
    public void Rounding_that_could_hide_a_millionth_is_not_called_optimal()
    {
        var points = new PointSet([0, 0, 0.3, 1.1, 0.7, 3.2, 0.1, 5.9, 1e15, 0, 1e15, 0.7], dimensions: 2);

        MatchingResult result = MatchingEngine.Default.GetSolver("exact").Solve(points);

        Assert.False(result.IsOptimal);
        Assert.True(result.RoundingBound > 1e-6 * result.Length);
    }

    [Fact]
    public void The_solver_and_the_checker_draw_the_line_at_a_millionth()
    {
        // As one pair moves away, the scale coarsens and the bound doubles, step by step.
        double[] near = [.. PointFamilies.Generate("uniform", 20, seed: 1).Coordinates.ToArray().Select(value => value / 1e7)];
        List<double> shares = [];
        for (double far = 1e6; far < 1e15; far *= 2)
        {
            var points = new PointSet([.. near, far, 0, far, 0.7], dimensions: 2);
            MatchingResult result = MatchingEngine.Default.GetSolver("exact").Solve(points, Certified);
            shares.Add(result.RoundingBound!.Value / result.Length);

            Assert.Equal(shares[^1] <= 1e-6, result.IsOptimal);
            Assert.Equal(
                result.IsOptimal, CertificateChecker.Check(points, result.Matching, result.Matching.Certificate!).Accepted);
        }
        Assert.Contains(shares, share => share is > 2e-7 and <= 1e-6);
        Assert.Contains(shares, share => share is > 1e-6 and < 5e-6);
    }

    [Fact]
    public void The_optimum_of_all_points_but_one_proves_nothing()
    {
        var points = new PointSet([100, 0, 1], dimensions: 1);

        MatchingResult result = new Solver(FakePartitioner.OfSizes(2), FakeMatcher.Blossom, FakeFinisher.InOrder).Solve(points);

        Assert.Equal((100, false, null), (result.Length, result.IsOptimal, result.Matching.Certificate));
    }

    [Fact]
    public void A_length_of_zero_needs_no_proof() =>
        Assert.True(MatchingEngine.Default.GetSolver("greedy").Solve(new PointSet([1, 7, 1, 7], dimensions: 1)).IsOptimal);
}
