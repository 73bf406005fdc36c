using System.CommandLine;
using EuclideanMatching.Experiments;
using EuclideanMatching.Formats;
using EuclideanMatching.Reports;
using EuclideanMatching.Reports.Comparison;

namespace EuclideanMatching.Host;

internal sealed class CompareCommand : EmatchCommand
{
    private readonly ListOption solverNames = new("--solvers")
    {
        Description = "The solvers to compare; by default, all that are configured and can keep the rules.",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print JSON instead of the table." };

    private readonly Option<string> csv = new("--csv") { HelpName = "FILE", Description = "Write the table as CSV too." };

    private readonly InputList inputs;
    private readonly ReportOption report;
    private readonly PlotOption plot;
    private readonly SolvingOptions solving;

    public CompareCommand()
        : base("compare", "Run several solvers on your files: length, gap to the optimum, and time.")
    {
        inputs = new InputList(this, ArgumentArity.OneOrMore, "Files of points, as for 'ematch solve', or folders of them.");
        Add(solverNames);
        report = new ReportOption(
            this, "Write a self-contained page: the table, and one file's matchings or several files' performance profiles.");
        plot = new PlotOption(this);
        Add(csv);
        Add(json);
        solving = new SolvingOptions(this, withSolver: false, withFile: false);
    }

    public override string[] Examples =>
    [
        "compare towns.csv",
        "compare towns.csv --solvers exact,dyer-frieze --report report.html",
        "compare instances --csv results.csv --report profiles.html",
    ];

    public override ExitCode Run(Invocation invocation)
    {
        bool isOneFile = inputs.IsOneFile(invocation);
        if (!isOneFile && plot.IsGiven(invocation))
            throw new UsageException("--plot draws the matchings of one file. For several, use --report.");
        List<FailedInput> failures = [];
        string[] files = inputs.Files(invocation, failures);
        using var run = new SolvingRun(invocation, solving, selection => selection.Several(solverNames.Read(invocation)));
        return isOneFile ? CompareOnOne(invocation, run, files[0]) : CompareOnMany(invocation, run, files, failures);
    }

    private ExitCode CompareOnMany(Invocation invocation, SolvingRun run, string[] files, List<FailedInput> failures)
    {
        OutputFile? reportFile = report.Open(invocation), csvFile = OpenCsv(invocation);
        var measured = new BenchmarkRun(run, failures);
        foreach (string file in files)
            measured.Measure(file);
        run.SummarizeCluster();

        Benchmark benchmark = measured.Benchmark;
        if (invocation.Get(json))
            JsonOutput.Write(invocation.CreateOutput("-"), measured.Json);
        else if (invocation.Get(csv) != "-")
            TextOutput.WriteTable(invocation, 2, BenchmarkTable.Headings, BenchmarkTable.Rows(benchmark));
        // With no result at all, earlier files are worth more than empty ones.
        if (benchmark.Rows.Count == 0)
            return InputList.Conclude(failures);
        if (csvFile is not null)
            WriteCsv(csvFile, benchmark);
        if (reportFile is not null)
        {
            BenchmarkReport.Write(reportFile.Stream, benchmark, Name, "A time is that of the fastest run after a warm-up.");
            invocation.CancellationToken.ThrowIfCancellationRequested();
            reportFile.Commit();
        }
        return InputList.Conclude(failures);
    }

    private ExitCode CompareOnOne(Invocation invocation, SolvingRun run, string file)
    {
        run.Open(file);
        OutputFile? reportFile = report.Open(invocation), plotFile = plot.Open(invocation), csvFile = OpenCsv(invocation);
        PointTable table = run.Table;

        (MatchingResult[] results, MatchingResult optimum) = Race.Run(run);
        Solution[] solutions = [.. results.Select(result => ReportData.SolutionOf(result, optimum))];

        Messages.Write(SafeText.Of($"Input    {run.InputDescription}"));
        RuleSummary rules = run.SummarizeRules(optimum.Matching);
        foreach (string line in rules.Rules.Concat(rules.Unpaired))
            Messages.Write(SafeText.Of(line));
        string proof = optimum.IsOptimal ? "proven" : "not proven, so neither are the gaps";
        Messages.Write($"Optimum  {Distances.Format(optimum.Length, table.Points)}, {proof}");
        run.SummarizeCluster(results);
        if (invocation.Get(json))
            JsonOutput.Write(invocation.CreateOutput("-"), Json(table, results, optimum));
        else if (invocation.Get(csv) != "-")
        {
            TextOutput.WriteTable(invocation, 1, ComparisonTable.Headings,
                solutions.Select(solution => ComparisonTable.Row(solution, table.Points.Metric)));
        }

        if (csvFile is not null)
            WriteCsv(csvFile, new Benchmark(BenchmarkRun.SolversOf(run), [.. BenchmarkRun.RowsOf(run, results, optimum)], []));
        if (plotFile is not null)
            plot.Draw(invocation, plotFile, run.InputPath, table, results, optimum);
        if (reportFile is not null)
        {
            ComparisonReport.Write(reportFile.Stream, ReportData.SubjectOf(run.InputPath, table, run.Rules), solutions,
                ReportData.SolutionOf(optimum, optimum), BenchmarkRun.SolversOf(run));
            invocation.CancellationToken.ThrowIfCancellationRequested();
            reportFile.Commit();
        }
        return ExitCode.Done;
    }

    private OutputFile? OpenCsv(Invocation invocation) => invocation.Get(csv) switch
    {
        null => null,
        "-" when invocation.Get(json) => throw new UsageException("--json takes standard output, so give --csv a file name."),
        string path => invocation.CreateOutput(path),
    };

    private static void WriteCsv(OutputFile file, Benchmark benchmark)
    {
        BenchmarkTable.WriteCsv(file.Stream, benchmark);
        file.Commit();
    }

    private static string Json(PointTable table, MatchingResult[] results, MatchingResult optimum) => JsonFields.List(
        results.Select(result => SolveSummary.Json(table, result).Add("gap", ReportData.Gap(result, optimum))));
}
