using System.Text.Json;

namespace EuclideanMatching.Host.Tests;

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

    private string? SolverOf(string options) =>
        JsonElement.Parse(bench.Run($"solve points.txt --json {options}").Output).GetProperty("solver").GetString();
}
