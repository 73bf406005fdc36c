using System.Text.Json;

namespace EuclideanMatching.Host.Tests;

[Trait("Category", "Slow")]
public sealed class ImproverTests : IDisposable
{
    private const string Greedy = "points.txt --plugins mine --solver greedy";
    private const string Green = "#0a8f5a";

    private readonly Workbench bench = new();

    public ImproverTests()
    {
        // Greedy takes the middle pair, for a length of 7. In order, the length is 5.
        bench.Write("points.txt", "0 0\n2 0\n3 0\n5 0\n50 0\n51 0\n");
        PluginCompiler.Plugin(bench.PathOf("mine/Mine.dll"), $$"""
            [Component("in-order", "For a test.")]
            public class InOrder : IImprover
            {
                public Matching Improve(PointSet points, Matching matching, MatchingContext context) =>
                    {{PluginCompiler.InOrder}};
            }
            """);
    }

    public void Dispose() => bench.Dispose();

    [Fact]
    public void The_summary_the_JSON_and_the_picture_show_what_it_did()
    {
        (_, string output, string error) = bench.Run($"solve {Greedy} --improver in-order --json --plot with.svg");
        JsonElement json = JsonElement.Parse(output);
        (_, _, string text) = bench.Run($"solve {Greedy} --set Matching:Solvers:greedy:Improver=in-order");
        bench.Run($"solve {Greedy} --set Matching:Solvers:greedy:Improver=in-order --improver none --plot without.svg");

        Assert.True(("in-order", 5, 7) == (json.GetProperty("improver").GetString(), json.GetProperty("length").GetDouble(),
            json.GetProperty("unimproved_length").GetDouble()), output + error);
        Assert.Contains("greedy (none, blossom, greedy, in-order)", text);
        Assert.Contains("Improver took 28.6% off 7", text);
        Assert.Contains("2 pairs by the improver", bench.Read("with.svg"));
        Assert.Contains("1 pair by the finisher", bench.Read("with.svg"));
        Assert.Contains(Green, bench.Read("with.svg"));
        Assert.DoesNotContain(Green, bench.Read("without.svg"));
    }

    [Fact]
    public void It_is_listed_as_a_component_and_with_its_solver()
    {
        string listed = bench.Run("list --plugins mine --set Matching:Solvers:greedy:Improver=in-order").Output;

        Assert.Contains("none, blossom, greedy, in-order", listed);
        Assert.Matches(@"Improvers\s+in-order +For a test", listed);
    }

    [Theory]
    [InlineData("--max-distance 9", "A rule")]
    [InlineData("--certificate proof.json", "A certificate")]
    public void Alone_it_does_not_keep_exact_from_being_selected(string option, string cause)
    {
        (int status, string output, string error) = bench.Run($"solve points.txt {option} --improver two-swap --json");

        Assert.True(status == 0, error);
        Assert.Equal("exact", JsonElement.Parse(output).GetProperty("solver").GetString());
        Assert.Contains($"note: {cause} selects the solver 'exact', which leaves 'two-swap' nothing to improve.", error);
    }

    [Fact]
    public void A_solvers_own_setting_for_a_component_that_it_lacks_gets_a_warning()
    {
        const string Own = "solve points.txt --set Matching:Solvers:greedy:Components:two-swap:Neighbours=4";

        Assert.Contains("Matching:Solvers:greedy:Components:two-swap has no effect: the solver 'greedy' does not use 'two-swap'.",
            bench.Run($"{Own} --solver greedy").Error);
        Assert.DoesNotContain("no effect", bench.Run($"{Own} --solver greedy --improver two-swap").Error);
        Assert.DoesNotContain("no effect", bench.Run($"{Own} --solver strip").Error);
    }

    [Fact]
    public void Compare_names_the_solvers_that_w_does_not_reach()
    {
        Assert.Contains("--points-per-cell has no effect on exact, greedy, whose partitioners have no such setting.",
            bench.Run("compare points.txt --solvers dyer-frieze,exact,greedy -w 4").Error);
        Assert.DoesNotContain("no effect", bench.Run("compare points.txt --solvers dyer-frieze -w 4").Error);
    }

    [Fact]
    public void The_environment_sets_a_component_for_one_solver()
    {
        bench.Environment["EMATCH_Matching__Solvers__dyer_frieze__Components__serpentine_grid__PointsPerCell"] = "25";
        bench.Run("generate uniform 400 -o many.csv");

        Assert.Equal(16, JsonElement.Parse(bench.Run("solve many.csv --json").Output).GetProperty("cells").GetInt32());
    }
}
