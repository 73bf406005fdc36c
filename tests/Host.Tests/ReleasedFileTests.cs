using System.Text.Json;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host.Tests;

/// <summary>What the release wrote, in tests/Released, opens whole.</summary>
public sealed class ReleasedFileTests : IDisposable
{
    private const string Sweep = "experiment --sizes 64,256 -w 16,32 --trials 2 --solvers dyer-frieze,greedy -o sweep";

    private readonly Workbench bench = new();

    public ReleasedFileTests()
    {
        string released = Path.Combine(AppContext.BaseDirectory, "Released");
        foreach (string file in Directory.GetFiles(released, "*", SearchOption.AllDirectories))
        {
            string copy = bench.PathOf(Path.GetRelativePath(released, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData("places-pairs.csv")]
    [InlineData("places-pairs.json")]
    [InlineData("places-pairs.geojson")]
    public void The_library_reads_every_pair(string pairs)
    {
        PairRow[] written =
        [
            new(1, 15), new(2, 16), new(3, 20), new(4, 21), new(5, 19), new(6, 13), new(7, 14), new(8, 12), new(10, 17),
            new(11, 18), new(22, 23), new(9, null),
        ];
        Assert.Equal(written.Select(Rows), PairReader.Read(bench.PathOf(pairs)).Select(Rows));

        static (int, int?) Rows(PairRow pair) => (pair.RowA, pair.RowB);
    }

    [Theory]
    [InlineData("places.csv places-pairs.csv --certificate places-proof.txt", "15608.0384596 km")]
    [InlineData("places.csv places-pairs.json --certificate places-proof.txt", "15608.0384596 km")]
    [InlineData("places.csv places-pairs.geojson --certificate places-proof.txt", "15608.0384596 km")]
    [InlineData("points.txt points-pairs.csv --certificate points-proof.txt", "8746719.75657")]
    public void A_certificate_still_proves_its_pairs(string arguments, string length)
    {
        (int status, string output, string error) = bench.Run($"verify {arguments}");

        Assert.Equal((0, ""), (status, error));
        Assert.Contains(length, output);
        Assert.Matches("Optimal +proven", output);
    }

    [Theory]
    [InlineData("mine", "")]
    [InlineData("halves", "--solver halves")]
    public void Settings_give_the_pairs_that_they_gave(string solver, string options)
    {
        (int status, string output, _) = bench.Run($"solve points.txt --config settings.json {options} --json -o pairs.csv");

        Assert.Equal(0, status);
        Assert.Equal(solver, JsonDocument.Parse(output).RootElement.GetProperty("solver").GetString());
        Assert.Equal(bench.Read($"{solver}-pairs.csv"), bench.Read("pairs.csv"));
    }

    [Fact]
    public void A_finished_experiment_is_reported_with_no_trial_run_again()
    {
        string sweep = bench.Read("sweep/sweep.json"), trials = bench.Read("sweep/trials.csv");

        Assert.Equal(0, bench.Run(Sweep).Status);

        Assert.Equal((sweep, trials), (bench.Read("sweep/sweep.json"), bench.Read("sweep/trials.csv")));
        Assert.Contains("dyer-frieze", bench.Read("sweep/report.html"));
    }

    [Fact]
    public void An_unfinished_experiment_ends_as_the_release_ended_it()
    {
        string[] trials = File.ReadAllLines(bench.PathOf("sweep/trials.csv")), kept = trials[..6];
        bench.Write("sweep/trials.csv", string.Join('\n', kept) + "\n");

        Assert.Equal(0, bench.Run(Sweep).Status);

        string[] resumed = File.ReadAllLines(bench.PathOf("sweep/trials.csv"));
        Assert.Equal(kept, resumed[..kept.Length]);
        Assert.Equal(trials.Select(WithoutSeconds).Order(), resumed.Select(WithoutSeconds).Order());

        static string WithoutSeconds(string line) => line[..line.LastIndexOf(',')];
    }
}
