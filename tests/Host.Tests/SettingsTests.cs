using System.Text.Json;

namespace EuclideanMatching.Host.Tests;

[Trait("Category", "Slow")]
public sealed class SettingsTests : IDisposable
{
    private readonly Workbench bench = new();

    public SettingsTests() => bench.Write("points.txt", "0 0\n1 0\n5 5\n5 6\n");

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Later_sources_win_and_the_working_directory_is_none()
    {
        bench.Write("appsettings.json", """{ "Matching": { "Solver": "greedy" } }""");
        Assert.Equal("dyer-frieze", SolverOf(""));
        Assert.Equal("greedy", SolverOf("--config appsettings.json"));
        bench.Environment["EMATCH_Matching__Solver"] = "strip";
        Assert.Equal("strip", SolverOf("--config appsettings.json"));
        Assert.Equal("exact", SolverOf("--set Matching:Solver=exact"));
        Assert.Equal("greedy", SolverOf("--solver greedy --set Matching:Solver=exact"));
    }

    [Fact]
    public void In_the_environment_an_underscore_serves_for_a_hyphen()
    {
        bench.Write("mine.json", """{ "Matching": { "Components": { "serpentine-grid": { "PointsPerCell": 100 } } } }""");
        bench.Environment["EMATCH_Matching__Components__serpentine_grid__PointsPerCell"] = "1";
        bench.Environment["EMATCH_MATCHING__COMPONENTS__KD_TREE__POINTSPERCELL"] = "2";
        bench.Environment["EMATCH_Matching__Solvers__dyer_frieze__Finisher"] = "greedy";

        Assert.Equal("greedy", SummaryOf("").GetProperty("finisher").GetString());
        Assert.Equal(4, SummaryOf("--config mine.json").GetProperty("cells").GetInt32());
        Assert.Equal(2, SummaryOf("--partitioner kd-tree").GetProperty("cells").GetInt32());
        Assert.Equal(1, SummaryOf("--set Matching:Components:serpentine-grid:PointsPerCell=100").GetProperty("cells").GetInt32());
    }

    [Fact]
    public void A_name_that_has_an_underscore_keeps_it()
    {
        bench.Environment["EMATCH_Matching__Solvers__my_own__Partitioner"] = "none";
        bench.Environment["EMATCH_Matching__Solvers__my_own__Matcher"] = "blossom";
        bench.Environment["EMATCH_Matching__Solvers__my_own__Finisher"] = "strip";

        Assert.Equal("my_own", SolverOf("--solver my_own"));
    }

    [Fact]
    public void The_file_beside_the_program_is_read_once_it_is_edited()
    {
        bench.Installation = Directory.CreateDirectory(bench.PathOf("program")).FullName;
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
            File.Copy(file, Path.Combine(bench.Installation, Path.GetFileName(file)));
        string shipped = bench.Read("program/appsettings.json");
        bench.Write("program/appsettings.json",
            shipped.Replace("\"Solver\": \"dyer-frieze\"", "\"Solver\": \"strip\"", StringComparison.Ordinal));

        Assert.Equal("strip", SolverOf(""));
    }

    [Fact]
    public Task Bad_settings()
    {
        bench.Write("broken.json", "{\n\"Matching\": {\n\"Solver\" \"exact\" } }");
        bench.Write("flat.json", """{ "Solver": "exact", "Matching": { "Solvers": { "mine": { "Partitioner": "whole" } } } }""");
        return Snapshots.Match(bench.Transcript(
            "list --config absent.json",
            "list --config broken.json",
            "list --config flat.json",
            "list --set Solver=exact",
            "list --set Matching:Solver",
            "list --set Matching:Sovler=exact",
            "solve points.txt --set Matching:Components:serpentine-grid:PointsPerCell=lots"));
    }

    private string? SolverOf(string options) => SummaryOf(options).GetProperty("solver").GetString();

    private JsonElement SummaryOf(string options) => JsonElement.Parse(bench.Run($"solve points.txt --json {options}").Output);
}
