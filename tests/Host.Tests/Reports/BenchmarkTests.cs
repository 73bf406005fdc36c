using System.Text.Json.Nodes;
using EuclideanMatching.Experiments;
using EuclideanMatching.Reports.Comparison;

namespace EuclideanMatching.Host.Tests.Reports;

public sealed class BenchmarkTests : IDisposable
{
    private readonly Workbench bench = new();

    public BenchmarkTests()
    {
        // Greedy takes the middle pair and then the ends, 1 + 5; the optimum is 2 + 2.
        bench.Write("set/a.csv", "0,0\n2,0\n3,0\n5,0\n");
        bench.Write("set/b.csv", "x,y\n0,0\n1,oops\n2,2\n3,3\n");
        bench.Write("set/c.csv", "0,0\n3,4\n");
        bench.Write("set/.hidden", "no points");
    }

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_file_that_cannot_be_read_is_listed_and_the_rest_go_on()
    {
        (int status, string output, string error) = bench.Run("compare set set/c.csv gone.csv --solvers greedy,exact --json");

        Assert.Equal(2, status);
        Assert.Equal(
            [("a.csv", "greedy", 0.5), ("a.csv", "exact", 0), ("b.csv", null, null), ("c.csv", "greedy", 0),
                ("c.csv", "exact", 0), ("gone.csv", null, null)],
            JsonNode.Parse(output)!.AsArray()
                .Select(row => (Path.GetFileName((string)row!["input"]!), (string?)row["solver"], (double?)row["gap"])));
        Assert.Contains("oops", (string)JsonNode.Parse(output)![2]!["error"]!);
        Assert.Contains("Left out 2 inputs", error);
    }

    [Fact]
    public void The_table_the_csv_and_the_report_hold_every_result_and_names_stay_text()
    {
        bench.Write("=a,&b.csv", "0,0\n6,8\n");

        (int status, string output, string error) =
            bench.Run("compare set/a.csv =a,&b.csv --solvers greedy --csv all.csv --report all.html");

        Assert.True(status == 0, error);
        Assert.Matches(@"(?m)^set/a.csv +greedy +4 +6 +50\.00% ", output);
        Assert.Matches(
            "^input,solver,points,length,gap,seconds,optimal,error,partitioner,matcher,finisher,improver,settings\n" +
            "set/a.csv,greedy,4,6,0.5,[^,]+,false,,none,blossom,greedy,,\n" +
            "\"'=a,&b.csv\",greedy,2,10,0,[^,]+,true,,none,blossom,greedy,,\n$", bench.Read("all.csv"));
        Assert.Equal(2, bench.Read("all.html").Split("<svg").Length - 1);
        Assert.Contains("=a,&amp;b.csv", bench.Read("all.html"));
    }

    [Theory]
    [InlineData("set/a.csv")]
    [InlineData("set/a.csv set/c.csv")]
    public void Every_output_names_the_improver_and_the_files_give_the_settings(string inputs)
    {
        (int status, string output, string error) = bench.Run($"compare --solvers greedy,strip {inputs} --improver two-swap " +
            "--set Matching:Solvers:greedy:Components:two-swap:Neighbours=4 --csv all.csv --report all.html");

        Assert.True(status == 0 && !error.Contains("no effect"), error);
        Assert.Contains("greedy + two-swap", output);
        Assert.Contains(",none,blossom,greedy,two-swap,two-swap:Neighbours=4\n", bench.Read("all.csv"));
        Assert.Contains(",none,blossom,strip,two-swap,\n", bench.Read("all.csv"));
        Assert.All(["greedy + two-swap", "\"Finisher\">strip<", "\"Settings\">two-swap:Neighbours=4<"],
            text => Assert.Contains(text, bench.Read("all.html")));
    }

    [Fact]
    public void An_inputs_warnings_stay_with_it()
    {
        (_, string output, _) = bench.Run("compare set --solvers exact --skip-invalid --json");

        Assert.Equal([0, 1, 0], JsonNode.Parse(output)!.AsArray().Select(row => row!["warnings"]!.AsArray().Count));
    }

    [Theory]
    [InlineData("compare set --plot p.svg", "--plot draws the matchings of one file")]
    [InlineData("compare set --csv ./set/c.csv", "it is an input, because it lies in the folder 'set'")]
    [InlineData("compare set --metric flat --csv all.csv", "--metric takes")]
    [InlineData("compare gone.csv set/b.csv --csv all.csv", "Left out 2 inputs")]
    public void Mistakes_are_refused_and_change_no_file(string arguments, string message)
    {
        (int status, _, string error) = bench.Run(arguments);

        Assert.Equal(2, status);
        Assert.Contains(message, error);
        Assert.Equal(["set"], bench.Entries);
        Assert.Equal("0,0\n3,4\n", bench.Read("set/c.csv"));
    }

    [Fact]
    public void Profiles_rise_at_each_inputs_measure_and_never_reach_an_infinite_one()
    {
        static BenchmarkRow Row(string input, string solver, double gap, double seconds) =>
            new(input, 2, Metric.Euclidean, solver, 1, gap, seconds, false);
        var benchmark = new Benchmark(
            [],
            [Row("a", "p", double.PositiveInfinity, 1), Row("a", "q", 0, 4), Row("b", "p", 0.25, 6), Row("b", "q", 0, 2)], []);

        Assert.Equal([[1, 3], [1, 4]], benchmark.TimeProfiles().Select(profile => profile.Values));
        Assert.Equal(
            [(0, 0), (0.25, 0), (0.25, 50), (1, 50)],
            ProfileFigure.Steps(benchmark.GapProfiles()[0], gap => gap, 1).Select(corner => (corner.X, corner.Y)));
    }
}
