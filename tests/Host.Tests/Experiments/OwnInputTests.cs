using System.Text.Json.Nodes;

namespace EuclideanMatching.Host.Tests.Experiments;

/// <summary>Experiments on the user's files, and with varied settings.</summary>
public sealed class OwnInputTests : IDisposable
{
    private const string Sweep = "experiment set --solvers greedy --vary Improver=none,two-swap --trials 2 -o out";

    private readonly Workbench bench = new();

    public OwnInputTests()
    {
        // Greedy takes the middle pair and then the ends, 1 + 5; the optimum is 2 + 2.
        bench.Write("set/a,1.csv", "0,0\n2,0\n3,0\n5,0\n");
        bench.Write("set/b.csv", "x,y\n0,0\n1,oops\n2,2\n3,3\n");
    }

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_bad_file_is_listed_a_mended_one_joins_and_a_changed_one_is_noticed()
    {
        (int status, string output, string error) = bench.Run($"{Sweep} --json");

        Assert.True(status == 2 && error.Contains("Left out 1 input"), error);
        Assert.Equal([("greedy Improver=none", 6, 0.5), ("greedy Improver=two-swap", 4, 0), (null, null, null)], Rows(output));
        Assert.Contains("\"set/a,1.csv\",greedy Improver=none,4,6,0.5,", bench.Read("out/results.csv"));
        Assert.Contains("oops", bench.Read("out/report.html"));

        bench.Write("set/b.csv", "0,0\n3,4\n");
        (status, _, error) = bench.Run(Sweep);
        Assert.True(status == 0 && error.Contains("5 to run, 5 already"), error);

        string trials = bench.Read("out/trials.csv");
        bench.Write("set/a,1.csv", "0,0\n2,0\n3,0\n6,0\n");
        (status, _, error) = bench.Run(Sweep);
        Assert.True(status == 2 && error.Contains("The points of 'set/a,1.csv' have changed"), error);

        File.Delete(bench.PathOf("set/a,1.csv"));
        File.Move(bench.PathOf("set/b.csv"), bench.PathOf("set/moved.csv"));
        (status, output, error) = bench.Run($"{Sweep} --json");
        Assert.True(status == 0 && error.Contains("0 to run, 5 already") && error.Contains("leave out 5 stored trials"), error);
        Assert.Equal([5, 5], Rows(output).Select(row => row.Length));
        Assert.Equal(trials, bench.Read("out/trials.csv"));
    }

    /// <summary>Never change this text: folders like it must open in every release. The fingerprint is from Python.</summary>
    [Fact]
    public void A_folder_of_version_2_opens_and_gives_the_median_time()
    {
        bench.Write("out/sweep.json", """
            {"format": "ematch-experiment", "version": 2, "family": "files", "sizes": [], "pointsPerCell": [], "trials": 3,
             "seed": 0, "solvers": [
              {"name": "strip Finisher=greedy", "partitioner": "none", "matcher": "blossom", "finisher": "greedy",
               "sweepsW": false, "settings": {}, "plugins": [], "varied": {"Finisher": "greedy"}},
              {"name": "optimum", "partitioner": "whole", "matcher": "blossom", "finisher": "strip",
               "sweepsW": false, "settings": {}, "plugins": []}]}
            """);
        bench.Write("out/trials.csv",
            "points,trial,solver,points_per_cell,seed,length,optimal,cells,leftovers,mean_cubed_cell_size,seconds," + """
            Finisher,fingerprint,input
            4,1,optimum,,,4,true,1,0,64,1,,p0f81d9d5ca2dde1c,old.csv
            4,1,strip Finisher=greedy,,,6,false,0,4,0,9,greedy,p0f81d9d5ca2dde1c,old.csv
            4,2,strip Finisher=greedy,,,6,false,0,4,0,1,greedy,p0f81d9d5ca2dde1c,old.csv
            4,3,strip Finisher=greedy,,,6,false,0,4,0,2,greedy,p0f81d9d5ca2dde1c,old.csv

            """);

        (int status, _, string error) = bench.Run("experiment set/a,1.csv --solvers strip --vary finisher=greedy -o out");

        Assert.True(status == 0, error);
        Assert.EndsWith("strip Finisher=greedy,4,6,0.5,2,false,,none,blossom,greedy,,\n", bench.Read("out/results.csv"));
    }

    [Fact]
    public void A_solver_stays_one_if_a_folder_has_its_name_and_each_w_is_among_the_settings()
    {
        bench.Write("dyer-frieze/note.txt", "");

        (int status, _, string error) = bench.Run("experiment set/a,1.csv --solvers strip dyer-frieze -w 2 --trials 1 -o out");

        Assert.True(status == 0, error);
        Assert.Contains(",serpentine-grid,blossom,strip,,serpentine-grid:PointsPerCell=2\n", bench.Read("out/results.csv"));
    }

    [Fact]
    public void A_solvers_own_setting_is_unused_only_if_no_variant_has_the_component()
    {
        const string Own =
            "experiment set/a,1.csv --solvers greedy --set Matching:Solvers:greedy:Components:two-swap:Neighbours=4";

        Assert.Contains("does not use 'two-swap'", bench.Run($"{Own} -o plain").Error);
        Assert.DoesNotContain("no effect", bench.Run($"{Own} --vary Improver=none,two-swap -o varied").Error);
    }

    [Fact]
    public void An_input_that_a_component_refuses_does_not_stop_the_rest()
    {
        bench.Write("set/b.csv", string.Concat(Enumerable.Range(0, 40).Select(at => $"{at},{at * at}\n")));

        (int status, string output, _) = bench.Run("experiment set --solvers exact --vary Matcher=subset-dp --json");

        Assert.Equal(2, status);
        Assert.Equal([("exact Matcher=subset-dp", 4, 0), (null, null, null)], Rows(output));
        Assert.Contains("takes at most 26", output);
    }

    [Fact]
    public void Each_variant_on_generated_points_has_the_length_that_solve_gives_with_its_settings()
    {
        const string Neighbours = "Matching:Components:two-swap:Neighbours";
        (int status, string output, string error) = bench.Run("experiment --sizes 300 --trials 1 --solvers greedy,strip -o out " +
            $"--vary {Neighbours}=1,8 --vary Matching:Solvers:strip:Improver=none,two-swap");

        Assert.True(status == 0, error);
        string[][] rows = [.. File.ReadLines(bench.PathOf("out/trials.csv")).Select(line => line.Split(','))];
        Assert.Equal(["Improver", "two-swap:Neighbours"], rows[0][^2..]);
        Assert.Equal(1 + 5, rows.Length);
        string[][] strips = [.. rows.Where(row => row[2].StartsWith("strip", StringComparison.Ordinal))];
        Assert.Equal(3, strips.DistinctBy(row => row[5]).Count());
        bench.Run($"generate uniform 300 --seed {rows[1][4]} -o again.csv");
        foreach (string[] row in strips)
        {
            string setting = row[^1] == "" ? "" : $" --set {Neighbours}={row[^1]}";
            string solved = bench.Run(
                $"solve again.csv --solver strip --set Matching:Solvers:strip:Improver={row[^2]}{setting} --json").Output;
            Assert.Equal((double)JsonNode.Parse(solved)!["length"]! / 1e7, (double)JsonNode.Parse(row[5])!);
        }
        Assert.Contains("strip Improver=two-swap two-swap:Neighbours=8", output);
        Assert.Contains("Performance profiles", bench.Read("out/report.html"));
    }

    [Theory]
    [InlineData("--vary Improver", "--vary takes KEY=A,B")]
    [InlineData("--vary Matching:Threads=1,2", "cannot be varied")]
    [InlineData("--vary two-swap:Neighbours=1,2", "would change nothing")]
    [InlineData("--vary Improver=two-swap --vary two-swap:Neighbors=1", "There is no setting")]
    [InlineData("--vary Improver=two-swap --vary two-swap:Neighbours=1,0", "cannot use its settings")]
    [InlineData("--vary Improver=none --vary improver=two-swap", "varied twice")]
    [InlineData("--vary serpentine-grid:PointsPerCell=8,9", "Give its values with -w")]
    [InlineData("--columns x,y", "none is named")]
    [InlineData("--solvers greedy,strip set", "--solvers took 'set' for one of its values")]
    [InlineData("-w 4 8 set/b.csv", "--points-per-cell took 'set/b.csv'")]
    [InlineData("set --seed 2", "does not go with files")]
    [InlineData("set -o set/", "own folder")]
    [InlineData("set/b.csv gone.csv", "Left out 2 inputs")]
    public void Mistakes_are_refused_before_the_folder_is_made(string options, string message)
    {
        (int status, _, string error) = bench.Run($"experiment {options}");

        Assert.Equal(2, status);
        Assert.Contains(message, error);
        Assert.Equal(["set"], bench.Entries);
    }

    private static IEnumerable<(string? Solver, double? Length, double? Gap)> Rows(string json) =>
        JsonNode.Parse(json)!.AsArray().Select(row => ((string?)row!["solver"], (double?)row["length"], (double?)row["gap"]));
}
