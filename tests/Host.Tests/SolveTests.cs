using System.Text.Json;

namespace EuclideanMatching.Host.Tests;

[Trait("Category", "Slow")]
public sealed class SolveTests : IDisposable
{
    private readonly Workbench bench = new();

    public SolveTests() => bench.Write("towns.csv", "name,x,y\nLeeds,0,0\nHull,90,0\nYork,3,4\n");

    public void Dispose() => bench.Dispose();

    [Fact]
    public Task Prints_pairs_and_a_summary() => Snapshots.Match(bench.Transcript(
        "solve towns.csv", "solve towns.csv --json", "solve towns.csv --solver strip --json",
            "solve towns.csv --solver exact -w 9 -o pairs.csv"));

    [Fact]
    public Task Explains_itself() =>
        Snapshots.Match(bench.Transcript("--help", "solve --help", "verify --help", "generate --help", "list"));

    [Fact]
    public void Reads_standard_input_and_ignores_the_locale()
    {
        bench.Environment["LC_ALL"] = "de_DE.UTF-8";

        (int status, string output, string error) = bench.Run("solve -", "0.5 0\n2 0\n");

        Assert.Equal((0, "id_a,id_b,row_a,row_b,distance\n1,2,1,2,1.5\n"), (status, output));
        Assert.Contains("Length   1.5\n", error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_id_reaches_the_terminal_as_harmless_text_and_the_JSON_exactly()
    {
        const string id = "\u001b[2J\\é\u202e";
        bench.Write("odd.csv", $"id,x,y\na,0,0\nb,1,0\n{id},50,0\n");

        (_, string output, string error) = bench.Run("solve odd.csv --json");

        Assert.Equal(id, JsonElement.Parse(output).GetProperty("unmatched")[0].GetString());
        Assert.Contains(@"left out: \u001B[2J", error, StringComparison.Ordinal);
        Assert.DoesNotContain(error + output, letter => letter is '\u001b' or '\u202e');
    }

    [Fact]
    public void The_sample_takes_several_cells_and_threads_do_not_change_its_pairs()
    {
        File.Copy(Path.Combine(AppContext.BaseDirectory, "samples", "points.csv"), bench.PathOf("points.csv"));

        JsonElement summary = JsonElement.Parse(bench.Run("solve points.csv --json --threads 1 -o one.csv").Output);
        string error = bench.Run("solve points.csv --threads 7 -o many.csv").Error;

        Assert.True(summary.GetProperty("cells").GetInt32() > 1);
        Assert.False(summary.GetProperty("optimal").GetBoolean());
        Assert.Contains("--solver exact gives the optimum", error, StringComparison.Ordinal);
        Assert.Equal(bench.Read("one.csv"), bench.Read("many.csv"));
    }

    [Fact]
    public void Generate_follows_its_seed_and_its_output_can_be_solved()
    {
        string points = bench.Run("generate clustered 50 --seed 7").Output;

        Assert.Equal(0, bench.Run("generate clustered 50 --seed 7 -o again.txt").Status);
        Assert.Equal(points, bench.Read("again.txt"));
        Assert.NotEqual(points, bench.Run("generate clustered 50 --seed -7").Output);
        Assert.Equal(25, JsonElement.Parse(bench.Run("solve - --json", points).Output).GetProperty("pairs").GetInt32());
    }
}
