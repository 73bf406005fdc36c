using System.Globalization;
using System.Text;
using EuclideanMatching.Experiments;

namespace EuclideanMatching.Reports.Comparison;

/// <summary>The tables of a benchmark, as text for the terminal and the report, and as CSV.</summary>
public static class BenchmarkTable
{
    /// <summary>The first two columns hold words, and the others are best aligned to the right.</summary>
    public static string[] Headings => ["Input", "Solver", "Points", "Length", "Gap", "Time", "Proven optimal"];

    public static string[] SummaryHeadings => ["Solver", "Median gap", "Worst gap", "Median time ratio", "Worst time ratio"];

    public static IEnumerable<string[]> Rows(Benchmark benchmark) => benchmark.Rows.Select(row => new[]
    {
        row.Input,
        Label(benchmark, row.Solver),
        Wording.Count(row.Points),
        LengthText.Of(row.Length, row.Metric),
        Figures.Percent(row.Gap),
        Figures.Duration(row.Seconds),
        row.IsOptimal ? "yes" : "no",
    });

    /// <summary>A line for each row, with numbers that read back exactly, and then one for each input that failed.</summary>
    public static void WriteCsv(Stream output, Benchmark benchmark)
    {
        IEnumerable<string> lines = benchmark.Rows
            .Select(row => string.Join(',', CsvText.Of(row.Input), CsvText.Of(row.Solver), Number(row.Points), Number(row.Length),
                Number(row.Gap), Number(row.Seconds), row.IsOptimal ? "true" : "false", "",
                Cells(MakeupOf(benchmark, row.Solver))))
            .Concat(benchmark.Failures.Select(failure => $"{CsvText.Of(failure.Input)},,,,,,,{CsvText.Of(failure.Error)},,,,,"))
            .Prepend("input,solver,points,length,gap,seconds,optimal,error,partitioner,matcher,finisher,improver,settings");
        output.Write(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n"))));
    }

    public static IEnumerable<string[]> Summary(Benchmark benchmark) =>
        benchmark.GapProfiles().Zip(benchmark.TimeProfiles(), (gaps, times) => new[]
        {
            Label(benchmark, gaps.Solver),
            Figures.Percent(gaps.Median),
            Figures.Percent(gaps.Worst),
            Figures.Number(times.Median, 3),
            Figures.Number(times.Worst, 3),
        });

    private static SolverMakeup MakeupOf(Benchmark benchmark, string solver) =>
        benchmark.Solvers.First(makeup => makeup.Name == solver);

    internal static string Label(Benchmark benchmark, string solver) =>
        SolverTable.Label(solver, MakeupOf(benchmark, solver).Improver);

    private static string Cells(SolverMakeup solver) => string.Join(',',
        new[] { solver.Partitioner, solver.Matcher, solver.Finisher, solver.Improver ?? "", solver.SettingsText }
            .Select(CsvText.Of));

    private static string Number(double value) => double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "Inf";
}
