using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace EuclideanMatching.Engine.Tests;

public sealed class BuiltInSolverTests
{
    public static TheoryData<string> Names => [.. MatchingEngine.Default.Solvers.Select(solver => solver.Name)];

    [Fact]
    public void Three_lines_give_a_matching()
    {
        var points = new PointSet([0, 0, 5, 5, 0, 1, 5, 6], dimensions: 2);
        MatchingResult result = MatchingEngine.Default.GetSolver("exact").Solve(points);

        Assert.Equal([(0, 2), (1, 3)], result.Matching.Pairs);
        Assert.Equal((2, true), (result.Length, result.IsOptimal));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public Task Keeps_its_result(string solver)
    {
        // The families without ties: among equally short matchings, a faster matcher may choose another.
        IEnumerable<string> lines = new[] { ("uniform", 5000), ("clustered", 3001), ("cube3", 3600) }.Select(input =>
        {
            MatchingResult result =
                MatchingEngine.Default.GetSolver(solver).Solve(PointFamilies.Generate(input.Item1, input.Item2, seed: 1));
            string pairs =
                Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes(string.Join(' ', result.Matching.Pairs))))[..16];
            return string.Create(CultureInfo.InvariantCulture,
                $"{input}: length {result.Length:F2}, {result.Partition.CellCount} cells, " +
                    $"{result.Leftovers.Length} leftovers, optimal {result.IsOptimal}, pairs {pairs}");
        });
        return Verify(string.Join('\n', lines)).UseDirectory("Snapshots").UseFileName(solver);
    }

    [Theory]
    [MemberData(nameof(Names))]
    [Trait("Category", "Slow")]
    public void Gives_the_same_pairs_on_one_thread_and_on_many(string name)
    {
        Solver solver = MatchingEngine.Default.GetSolver(name);
        foreach (string family in (string[])["lattice", "capital"])
        {
            PointSet points = PointFamilies.Generate(family, 12_001, seed: 2);
            Assert.Equal(
                solver.Solve(points, new SolveOptions { Threads = 1 }).Matching.Mates,
                solver.Solve(points, new SolveOptions { Threads = 5 }).Matching.Mates);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Handles_the_smallest_inputs(string name)
    {
        for (int count = 0; count <= 3; count++)
        {
            MatchingResult result =
                MatchingEngine.Default.GetSolver(name).Solve(PointFamilies.Generate("uniform", count, seed: 3));

            Assert.Equal((count / 2, count % 2 == 1), (result.Matching.Pairs.Count(), result.Matching.LeftOut is not null));
            Assert.Equal(count <= 2 || name is "exact" or "dyer-frieze", result.IsOptimal);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Reports_rising_progress_that_ends_at_one(string name)
    {
        var progress = new ProgressLog();

        MatchingEngine.Default.GetSolver(name)
            .Solve(PointFamilies.Generate("uniform", 5000, seed: 4), new SolveOptions { Progress = progress });

        Assert.Equal(progress.Distinct().Order(), progress);
        Assert.Equal(1, progress[^1]);
        Assert.InRange(progress[0], double.Epsilon, 0.999);
    }
}
