using System.Text.Json.Nodes;
using System.Xml.Linq;
using EuclideanMatching.Reports.Pictures;

namespace EuclideanMatching.Host.Tests.Reports;

public sealed class CompareTests : IDisposable
{
    private readonly Workbench bench = new();

    // Greedy takes the middle pair and then the ends, 1 + 5; the optimum is 2 + 2.
    public CompareTests() => File.WriteAllText(bench.PathOf("line.csv"), "0,0\n2,0\n3,0\n5,0\n");

    public void Dispose() => bench.Dispose();

    [Fact]
    public void The_gap_is_to_the_true_optimum_even_if_exact_is_something_else()
    {
        (int status, string output, string error) = bench.Run(
            "compare line.csv --solvers greedy,exact --json " +
            "--set Matching:Solvers:exact:Partitioner=none --set Matching:Solvers:exact:Finisher=greedy");

        Assert.True(status == 0, error);
        Assert.Equal(
            [("greedy", 6, 0.5, false), ("exact", 6, 0.5, false)],
            JsonNode.Parse(output)!.AsArray()
                .Select(row => ((string)row!["solver"]!, (double)row["length"]!, (double)row["gap"]!, (bool)row["optimal"]!)));
    }

    [Fact]
    public void All_solvers_go_into_the_table_the_report_and_the_picture()
    {
        (int status, string output, string error) = bench.Run("compare line.csv --report all.html --plot all.svg");

        Assert.True(status == 0, error);
        Assert.Matches(@"(?m)^greedy +6 +50\.00% +[\d.,]+ m?s +0 +no$", output);
        Assert.Matches(@"(?m)^exact +4 +0\.00% +[\d.,]+ m?s +1 +yes$", output);
        Assert.Equal(4, File.ReadAllText(bench.PathOf("all.html")).Split("<canvas").Length - 1);
        Assert.Contains("length 6, 50.00% above the optimum", new Drawing(XDocument.Load(bench.PathOf("all.svg"))).Texts);
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(1, 0, double.PositiveInfinity)]
    [InlineData(0.30000000000000004, 0.3, 0)]
    [InlineData(3e-200, 2e-200, 0.5)]
    public void Gaps_at_the_edges(double length, double optimum, double gap) =>
        Assert.Equal(gap, Common.Lengths.Gap(length, optimum), 1e-15);

    [Theory]
    [InlineData("compare line.csv --solvers exact,nonesuch --report r.html", "nonesuch")]
    [InlineData("compare line.csv --solvers ,", "--solvers needs at least one value")]
    [InlineData("compare line.csv --report r.png", "does not end in .html")]
    [InlineData("solve line.csv -o pairs.csv --plot p.jpg", "--plot writes .svg or .png")]
    [InlineData("solve line.csv -o pairs.csv --plot missing/p.png", "its folder does not exist")]
    public void Mistakes_are_refused_and_leave_no_file(string arguments, string message)
    {
        (int status, _, string error) = bench.Run(arguments);

        Assert.Equal(2, status);
        Assert.Contains(message, error);
        Assert.Equal([bench.PathOf("line.csv")], Directory.GetFileSystemEntries(bench.PathOf("")));
    }

    [Fact]
    public void Solve_draws_the_leftovers_pairs_in_their_own_colour()
    {
        bench.Run("generate uniform 401 -o points.csv");
        JsonNode summary = JsonNode.Parse(bench.Run("solve points.csv -w 16 --json --plot p.SVG").Output)!;
        var drawing = new Drawing(XDocument.Load(bench.PathOf("p.SVG")));

        int finished = (int)summary["leftovers"]! / 2;
        Assert.InRange(finished, 1, 12);
        Assert.Equal(
            (200 - finished, finished), (drawing.Lines(Palette.CellPair).Length, drawing.Lines(Palette.FinisherPair).Length));
        Assert.Equal(2 * 5 * 6, drawing.Lines(Palette.Wall).Length);
        Assert.Contains($"left out: {summary["unmatched"]![0]}", drawing.Texts);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void Without_a_plot_no_picture_library_is_loaded()
    {
        string[] pictureLibraries = ["EuclideanMatching.Reports", "SkiaSharp", "ScottPlot", "MathNet"];
        bench.Installation = Directory.CreateDirectory(bench.PathOf("without-pictures")).FullName;
        FileInfo[] files = new DirectoryInfo(AppContext.BaseDirectory).GetFiles();
        foreach (FileInfo file in files.Where(file => !pictureLibraries.Any(file.Name.StartsWith)))
            file.CopyTo(Path.Combine(bench.Installation, file.Name));

        Assert.Equal(0, bench.Run("solve line.csv").Status);
        Assert.Contains("EuclideanMatching.Reports", bench.Run("solve line.csv --plot p.png").Error);
    }
}
