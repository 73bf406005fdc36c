namespace EuclideanMatching.Engine.Tests;

/// <summary>What a component declares decides what it may be asked, but never what is believed.</summary>
public sealed class CapabilityTests
{
    private static readonly PointSet Points = PointFamilies.Generate("uniform", 20, seed: 1);
    private static readonly SolveOptions Certified = new() { RequireCertificate = true };
    private static readonly FakeUndividedPartitioner OneCell = new(makesCell: true, 20), NoCell = new(makesCell: false);

    [Theory]
    [InlineData("whole", "greedy", true)]
    [InlineData("none", "exact", true)]
    [InlineData("none", "greedy", false)]
    [InlineData("serpentine-grid", "exact", false)]
    public void The_built_in_components_declare_what_they_do(string partitioner, string finisher, bool exact) => Assert.Equal(
        exact, MatchingEngine.Default.GetSolver(new SolverChoice { Partitioner = partitioner, Finisher = finisher }).IsExact);

    [Fact]
    public void Components_of_any_name_make_an_exact_solver_by_declaring_it()
    {
        Solver[] solvers =
        [
            new(OneCell, FakeMatcher.Blossom, FakeFinisher.InOrder),
            new(NoCell, FakeMatcher.Blossom, new FakeExactFinisher(FakeMatcher.Blossom.Match)),
        ];

        Assert.All(solvers, solver => Assert.True(solver.IsExact && solver.Solve(Points, Certified).IsOptimal));
        Assert.False(new Solver(FakePartitioner.OfSizes(20), FakeMatcher.Blossom, FakeFinisher.InOrder).IsExact);
        Assert.False(new Solver(NoCell, FakeMatcher.Blossom, new FakeFinisher(FakeMatcher.Blossom.Match)).IsExact);
    }

    [Theory]
    [InlineData(false, "gives no certificate")]
    [InlineData(true, "gave a certificate that proves nothing")]
    public void Declaring_is_not_proving(bool forges, string message)
    {
        Matching best = FakeMatcher.Blossom.Match(Points, new MatchingContext { WantsCertificate = true });
        var poor = new Matching(FakeMatcher.InOrder(Points).Mates.ToArray()) { Certificate = forges ? best.Certificate : null };

        AssertUnproven("matcher 'FakeMatcher'", new Solver(OneCell, new FakeMatcher((_, _) => poor), FakeFinisher.InOrder));
        AssertUnproven(
            "finisher 'FakeExactFinisher'", new Solver(NoCell, FakeMatcher.Blossom, new FakeExactFinisher((_, _) => poor)));

        void AssertUnproven(string author, Solver solver)
        {
            Assert.False(solver.Solve(Points).IsOptimal);
            Assert.Contains($"{author} {message}", Failure(solver), StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData(true, new[] { 10, 10 }, "holds 10 of the 20 points, but its MakesCell promises 20")]
    [InlineData(true, new int[0], "holds 0 of the 20 points, but its MakesCell promises 20")]
    [InlineData(false, new[] { 2 }, "holds 2 of the 20 points, but its MakesCell promises 0")]
    public void A_partitioner_is_held_to_its_promise(bool makesCell, int[] sizes, string fault)
    {
        var finisher = new FakeExactFinisher(FakeMatcher.Blossom.Match);
        var solver = new Solver(new FakeUndividedPartitioner(makesCell, sizes), FakeMatcher.Blossom, finisher);

        Assert.Contains($"'FakeUndividedPartitioner' returned an invalid result: its largest cell {fault}", Failure(solver),
            StringComparison.Ordinal);
    }

    [Fact]
    public void An_error_names_the_option_that_caused_it()
    {
        Solver heuristic = MatchingEngine.Default.GetSolver("greedy");

        Assert.Contains("SolveOptions.RequireCertificate",
            Assert.Throws<InvalidSettingsException>(() => heuristic.Solve(Points, Certified)).Message, StringComparison.Ordinal);
        Assert.Contains("SolveOptions.Threads",
            Assert.Throws<ArgumentOutOfRangeException>(() => heuristic.Solve(Points, new SolveOptions { Threads = 0 })).Message,
            StringComparison.Ordinal);
    }

    private static string Failure(Solver solver) =>
        Assert.Throws<ComponentException>(() => solver.Solve(Points, Certified)).Message;
}
