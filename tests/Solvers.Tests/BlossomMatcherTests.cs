using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers.Tests;

public class BlossomMatcherTests
{
    public static TheoryData<string> AllFamilies => [.. PointFamilies.Names];

    /// <summary>For the larger sets. The soak draws the other families.</summary>
    public static TheoryData<string> Families => [.. PointFamilies.Names.Take(10)];

    [Theory]
    [MemberData(nameof(AllFamilies))]
    public void Small_sets_reach_the_brute_force_optimum(string family)
    {
        for (int seed = 0; seed < 340; seed++)
        {
            PointSet points = PointFamilies.Generate(family, seed % 17, seed);
            Solve.AssertClose(Oracles.Optimum(points), Solve.Exactly(points, pointsPerPiece: 2 + seed % 19).Length(points));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Small_sets_full_of_ties_reach_the_brute_force_optimum(int dimensions)
    {
        var random = new Random(dimensions);
        for (int trial = 0; trial < 700; trial++)
        {
            var points = new PointSet(
                [.. Enumerable.Range(0, dimensions * random.Next(15)).Select(_ => 0.1 * random.Next(5))], dimensions);
            Solve.AssertClose(Oracles.Optimum(points), Solve.Exactly(points, random.Next(2, 16)).Length(points));
        }
    }

    [Fact]
    public void Small_sets_on_the_sphere_reach_the_brute_force_optimum()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 700; trial++)
        {
            // Steps of 30° bring in the poles, the date line and antipodes.
            double step = trial % 2 == 0 ? 30 : 0.001;
            PointSet points = PointSet.FromLatitudeLongitude(
                [.. Enumerable.Range(0, 2 * random.Next(14)).Select(
                    at => step * Math.Round((random.NextDouble() - 0.5) * (at % 2 + 1) * 180 / step))]);
            Solve.AssertClose(Oracles.Optimum(points), Solve.Exactly(points, random.Next(2, 16)).Length(points));
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    [Trait("Category", "Slow")]
    public void The_duals_hold_for_all_pairs(string family)
    {
        int deepest = 0;
        foreach ((int count, int piece) in new[] { (300, 4), (301, 16), (777, 2048), (1200, 50), (1999, 100), (2000, 2048) })
        {
            PointSet points = PointFamilies.Generate(family, count, seed: count);
            deepest = Math.Max(deepest, Oracles.AssertDualsProveOptimum(points, Solve.Exactly(points, piece)));
        }
        // On a lattice nearly all duals tie, so few sets are left with one of their own.
        Assert.True(deepest >= (family == "lattice" ? 1 : 3), $"The blossoms nest only {deepest} deep.");
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Shuffling_translating_and_scaling_keep_the_length(string family)
    {
        PointSet points = PointFamilies.Generate(family, 1501, seed: 3);
        int[] order = [.. Enumerable.Range(0, points.Count)];
        new Random(3).Shuffle(order);
        double length = Solve.ProvenLength(points);

        Solve.AssertClose(length, Solve.ProvenLength(points.Subset(order)));
        Solve.AssertClose(length, Solve.ProvenLength(points.Mapped(value => value - 123456789)));
        Solve.AssertClose(length * 0.37, Solve.ProvenLength(points.Mapped(value => value * 0.37)), 1e-10);
    }

    [Theory]
    [InlineData("uniform", 70_001)]
    [InlineData("lattice", 20_000)]
    [InlineData("repeats", 100_000)]
    [InlineData("cube3", 9_000)]
    [Trait("Category", "Slow")]
    public void One_thread_and_many_give_the_same_pairs_and_duals(string family, int count)
    {
        PointSet points = PointFamilies.Generate(family, count, seed: 5);
        Matching one = Solve.Exactly(points), many = Solve.Exactly(points, threads: 5);

        Assert.True(one.Mates.SequenceEqual(many.Mates));
        Assert.True(one.Certificate!.PointDuals.Span.SequenceEqual(many.Certificate!.PointDuals.Span));
        Assert.True(CertificateChecker.Check(points, many, many.Certificate, threads: 2).Accepted);
    }

    [Fact]
    public void Progress_is_reported_and_cancellation_stops_the_work()
    {
        using var cancellation = new CancellationTokenSource();
        var progress = new CancellingProgress(cancellation);
        var context = new MatchingContext { CancellationToken = cancellation.Token, Progress = progress, Threads = 2 };

        Assert.ThrowsAny<OperationCanceledException>(
            () => new BlossomMatcher().Match(PointFamilies.Generate("uniform", 30_000, 1), context));
        Assert.InRange(progress.Last, 0.001, 0.5);
    }

    private sealed class CancellingProgress(CancellationTokenSource cancellation) : IProgress<double>
    {
        public double Last { get; private set; }

        public void Report(double value)
        {
            Last = value;
            cancellation.Cancel();
        }
    }
}
