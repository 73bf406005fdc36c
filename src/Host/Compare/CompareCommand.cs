using System.CommandLine;
using EuclideanMatching.Formats;
using EuclideanMatching.Reports;
using EuclideanMatching.Reports.Comparison;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Host;

internal sealed class CompareCommand : EmatchCommand
{
    private readonly ListOption solverNames = new("--solvers")
    {
        Description = "The solvers to compare; by default, all that are configured.",
    };

    private readonly Option<string> report = new("--report")
    {
        HelpName = "FILE.html",
        Description = "Write one self-contained page with the table, and the matchings side by side to pan and zoom.",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print JSON instead of the table." };

    private readonly PlotOption plot;
    private readonly PipelineOptions pipeline;
    private readonly ThreadsOption threads;
    private readonly ClusterOption cluster;
    private readonly InputOptions input;
    private readonly ConfigurationOptions configuration;

    public CompareCommand()
        : base("compare", "Run several solvers on one file: length, gap to the optimum, and time.")
    {
        Add(solverNames);
        Add(report);
        plot = new PlotOption(this);
        Add(json);
        pipeline = new PipelineOptions(this, withSolver: false);
        threads = new ThreadsOption(this);
        cluster = new ClusterOption(this);
        input = new InputOptions(this);
        configuration = new ConfigurationOptions(this);
    }

    public override ExitCode Run(Invocation invocation)
    {
        int? threadCount = threads.Read(invocation);
        Func<PointTable> awaitInput = input.StartReading(invocation, threadCount);
        IConfiguration settings = configuration.Load(invocation);
        MatchingEngine engine = ConfigurationOptions.CreateEngine(settings, invocation.Verbose);
        SolverChoice choice = pipeline.Read(invocation);
        IEnumerable<string> names = solverNames.Read(invocation) ?? engine.Solvers.Select(solver => solver.Name);
        Solver[] solvers = [.. names.Select(name => engine.GetSolver(choice with { Solver = name }))];
        using ClusterLink? link = cluster.Open(invocation, settings, engine);
        Array.ForEach(solvers, solver => link?.Prepare(solver));
        OutputFile? reportFile = OpenReport(invocation), plotFile = plot.Open(invocation);
        PointTable table = awaitInput();

        var race = new Race(table.Points, threadCount, link?.Cells, invocation.CancellationToken);
        MatchingResult[] results = race.Run(solvers);
        MatchingResult optimum = results.FirstOrDefault(result => result.IsOptimal)
            ?? race.Once(engine.GetSolver(Optimum.Choice), "finding the optimum");
        Solution[] solutions = [.. results.Select(result => ReportData.SolutionOf(result, optimum))];

        Messages.Write(SafeText.Of($"Input    {input.Describe(invocation, table)}"));
        string proof = optimum.IsOptimal ? "proven" : "not proven, so neither are the gaps";
        Messages.Write($"Optimum  {Distances.Format(optimum.Length, table.Points)}, {proof}");
        link?.Summarize(results);
        if (invocation.Get(json))
            JsonOutput.Write(invocation.CreateOutput("-"), Json(table, results, optimum));
        else
            TextOutput.Write(invocation, TableLines(solutions, table.Points.Metric));

        if (plotFile is not null)
            plot.Draw(invocation, plotFile, input.PathOf(invocation), table, results, optimum);
        if (reportFile is not null)
        {
            ComparisonReport.Write(reportFile.Stream, ReportData.SubjectOf(input.PathOf(invocation), table), solutions,
                ReportData.SolutionOf(optimum, optimum));
            invocation.CancellationToken.ThrowIfCancellationRequested();
            reportFile.Commit();
        }
        return ExitCode.Done;
    }

    private static string Json(PointTable table, MatchingResult[] results, MatchingResult optimum)
    {
        var rows = results.Select(row => SolveSummary.Json(table, row).Add("gap", Lengths.Gap(row.Length, optimum.Length)));
        return $"[{string.Join(',', rows)}]";
    }

    private static IEnumerable<string> TableLines(Solution[] solutions, Metric metric)
    {
        string[][] rows = [ComparisonTable.Headings, .. solutions.Select(solution => ComparisonTable.Row(solution, metric))];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Pad(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
        return rows.Select(row => string.Join("   ", row.Select(Pad)));
    }

    private OutputFile? OpenReport(Invocation invocation) => invocation.Get(report) switch
    {
        null => null,
        string path when Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm" => invocation.CreateOutput(path),
        string path =>
            throw new UsageException($"--report writes HTML, and '{path}' does not end in .html. For a picture, use --plot."),
    };
}
