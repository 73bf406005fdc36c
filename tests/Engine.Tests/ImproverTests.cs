using System.ComponentModel.DataAnnotations;
using EuclideanMatching.Partitioners;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching.Engine.Tests;

public sealed class ImproverTests
{
    /// <summary>In order, the pairs have a length of 20. The optimum is 2.</summary>
    private static readonly PointSet Line = new([0, 10, 1, 11], dimensions: 1);

    private static readonly Matching Best = Matching.FromPairs(4, [(0, 2), (1, 3)]);

    [Fact]
    public void The_result_is_the_improvers_and_keeps_what_came_before()
    {
        var progress = new ProgressLog();
        MatchingResult result = InOrderThen((_, context) =>
        {
            context.Progress!.Report(0.5);
            return Best;
        }).Solve(Line, new SolveOptions { Progress = progress });

        Assert.Equal(Best.Pairs, result.Matching.Pairs);
        Assert.Equal((2, 20, false), (result.Length, result.Unimproved!.Length, result.IsOptimal));
        Assert.Equal(progress.Order(), progress);
        Assert.Equal([0.5, 0.75, 1], progress.TakeLast(3));
    }

    [Theory]
    [InlineData("it has 2 mates for 4 points", 1, 0)]
    [InlineData("point 1 is used twice", 1, 2, 1, -1)]
    [InlineData("its number of pairs is 1, but it was given 2", 2, -1, 0, -1)]
    public void An_invalid_result_is_blamed_on_the_improver(string fault, params int[] mates) =>
        AssertBlamed(fault, () => InOrderThen((_, _) => new Matching(mates)).Solve(Line));

    [Fact]
    public void A_longer_result_is_blamed_on_the_improver() => AssertBlamed(
        "its length is 20, which is more than the 2",
        () => InOrderThen((_, _) => Best).Solve(new PointSet([0, 1, 10, 11], dimensions: 1)));

    [Fact]
    public void An_exception_is_blamed_on_the_improver() =>
        AssertBlamed("failed on 4 points", () => InOrderThen((_, _) => throw new InvalidOperationException()).Solve(Line));

    [Fact]
    public void Under_strata_it_is_called_once_with_the_rules_and_must_keep_them()
    {
        var rules = new PairingRules { Within = new[] { 0, 0, 1, 1, 1, 1 } };
        var points = new PointSet([0, 100, 0, 100, 1, 101], dimensions: 1);
        List<PairingRules> seen = [];
        MatchingResult result = InOrderThen((_, context) =>
        {
            seen.Add(context.Rules);
            return Matching.FromPairs(6, [(0, 1), (2, 4), (3, 5)]);
        }).SolveUnder(points, rules);

        Assert.Equal([rules], seen);
        Assert.Equal((102, rules), (result.Length, result.Rules));
        AssertBlamed("different strata", () =>
            InOrderThen((_, _) => Matching.FromPairs(6, [(0, 2), (1, 3), (4, 5)])).SolveUnder(points, rules));
    }

    [Fact]
    public void A_proven_optimum_is_not_handed_over()
    {
        var solver = new Solver(new WholePartitioner(), FakeMatcher.Blossom, FakeFinisher.InOrder,
            new FakeImprover((_, _) => throw new InvalidOperationException()));
        var progress = new ProgressLog();
        MatchingResult result = solver.Solve(Line, new SolveOptions { RequireCertificate = true, Progress = progress });

        Assert.Equal((true, null, 1), (result.IsOptimal, result.Unimproved, progress[^1]));
    }

    [Fact]
    public void Settings_name_an_improver_and_a_choice_replaces_or_drops_it()
    {
        using ServiceProvider services = Compose("Solvers:strip:Improver=IDLE");
        var engine = services.GetRequiredService<MatchingEngine>();

        Assert.Equal("idle", engine.GetSolver("strip").Solve(Line).Solver.Improver);
        Assert.Null(engine.GetSolver("greedy").Improver);
        Assert.Null(engine.GetSolver(new SolverChoice { Solver = "strip", Improver = SolverChoice.NoImprover }).Improver);
        Assert.Equal(ComponentKind.Improver, engine.GetSolver(new SolverChoice { Improver = "idle" }).Components[3].Kind);
        Assert.IsType<IdleImprover>(services.GetRequiredKeyedService<IImprover>("idle"));
        Assert.StartsWith("There is no improver 'greedy'. The improvers are: idle",
            Assert.Throws<InvalidSettingsException>(() => engine.GetSolver(new SolverChoice { Improver = "greedy" })).Message);
    }

    [Fact]
    public void A_solvers_own_setting_beats_the_shared_one_and_a_choice_beats_both()
    {
        using ServiceProvider services = Compose(
            "Components:serpentine-grid:PointsPerCell=100", "Solvers:dyer-frieze:Components:Serpentine-Grid:pointspercell=25");
        var engine = services.GetRequiredService<MatchingEngine>();
        PointSet points = PointFamilies.Generate("uniform", 400, seed: 1);
        int Cells(SolverChoice choice) => engine.GetSolver(choice).Solve(points).Partition.CellCount;

        Assert.Equal(16, Cells(new SolverChoice()));
        Assert.Equal(4, Cells(new SolverChoice { Solver = "strip", Partitioner = "serpentine-grid" }));
        Assert.Equal(25, Cells(new SolverChoice { PointsPerCell = 16 }));
        Assert.Equal(1, Cells(new SolverChoice { Settings = new Dictionary<string, string>() }));
    }

    [Theory]
    [InlineData("idle:Round=1", "There is no setting Matching:Solvers:strip:Components:idle:Round.")]
    [InlineData("idel:Rounds=1", "Matching:Solvers:strip:Components names 'idel'")]
    [InlineData("idle:Rounds=many", "wrong type in Matching:Solvers:strip:Components:idle:Rounds=many")]
    [InlineData("idle:Rounds=0", "cannot use its settings (Matching:Solvers:strip:Components:idle)")]
    public void A_fault_in_a_solvers_own_setting_names_its_place(string setting, string message)
    {
        using ServiceProvider services = Compose("Solvers:strip:Improver=idle", $"Solvers:strip:Components:{setting}");

        Assert.Contains(message, Assert.Throws<InvalidSettingsException>(() =>
            services.GetRequiredService<MatchingEngine>().GetSolver("strip")).Message);
    }

    private static void AssertBlamed(string fault, Func<MatchingResult> solve)
    {
        string message = Assert.Throws<ComponentException>(solve).Message;
        Assert.StartsWith("The improver 'FakeImprover'", message);
        Assert.Contains(fault, message);
    }

    private static Solver InOrderThen(Func<Matching, MatchingContext, Matching> improve) =>
        new(FakePartitioner.OfSizes(), FakeMatcher.Blossom, FakeFinisher.InOrder, new FakeImprover(improve));

    private static ServiceProvider Compose(params string[] settings) => new ServiceCollection()
        .AddEuclideanMatching(new ConfigurationBuilder().AddInMemoryCollection(settings.Select(setting => setting.Split('='))
            .ToDictionary(parts => $"Matching:{parts[0]}", string? (parts) => parts[1])).Build())
        .AddMatchingComponents(typeof(ImproverTests).Assembly).BuildServiceProvider();

    internal sealed class IdleSettings
    {
        [Range(1, 9)]
        public int Rounds { get; set; } = 1;
    }

    [Component("idle", "Changes nothing.", Settings = typeof(IdleSettings))]
    internal sealed class IdleImprover(IdleSettings settings) : IImprover
    {
        public IdleSettings Settings => settings;

        public Matching Improve(PointSet points, Matching matching, MatchingContext context) => matching;
    }

    private sealed class FakeImprover(Func<Matching, MatchingContext, Matching> improve) : IImprover
    {
        public Matching Improve(PointSet points, Matching matching, MatchingContext context) => improve(matching, context);
    }
}
