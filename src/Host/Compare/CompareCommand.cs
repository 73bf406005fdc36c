using System.CommandLine;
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

    private readonly ReportOption report;
    private readonly PlotOption plot;
    private readonly SolvingOptions solving;

    public CompareCommand()
        : base("compare", "Run several solvers on one file: length, gap to the optimum, and time.")
    {
        Add(solverNames);
        report = new ReportOption(
            this, "Write one self-contained page with the table, and the matchings side by side to pan and zoom.");
        plot = new PlotOption(this);
        Add(json);
        solving = new SolvingOptions(this, withSolver: false);
    }

    public override string[] Examples =>
    [
        "compare towns.csv",
        "compare towns.csv --solvers exact,dyer-frieze --report report.html",
    ];

    public override ExitCode Run(Invocation invocation)
    {
        using var run = new SolvingRun(invocation, solving, selection => selection.Several(solverNames.Read(invocation)));
        OutputFile? reportFile = report.Open(invocation), plotFile = plot.Open(invocation);
        PointTable table = run.Table;

        MatchingResult[] results = Race.Run(run);
        MatchingResult optimum = results.FirstOrDefault(result => result.IsOptimal)
            ?? run.Solve(run.Engine.GetSolver(Optimum.Choice), "finding the optimum");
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
        else
            TextOutput.Write(invocation, TableLines(solutions, table.Points.Metric));

        if (plotFile is not null)
            plot.Draw(invocation, plotFile, run.InputPath, table, results, optimum);
        if (reportFile is not null)
        {
            ComparisonReport.Write(reportFile.Stream, ReportData.SubjectOf(run.InputPath, table, run.Rules), solutions,
                ReportData.SolutionOf(optimum, optimum));
            invocation.CancellationToken.ThrowIfCancellationRequested();
            reportFile.Commit();
        }
        return ExitCode.Done;
    }

    private static string Json(PointTable table, MatchingResult[] results, MatchingResult optimum) => JsonFields.List(
        results.Select(result => SolveSummary.Json(table, result).Add("gap", ReportData.Gap(result, optimum))));

    private static IEnumerable<string> TableLines(Solution[] solutions, Metric metric)
    {
        string[][] rows = [ComparisonTable.Headings, .. solutions.Select(solution => ComparisonTable.Row(solution, metric))];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Pad(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
        return rows.Select(row => string.Join("   ", row.Select(Pad)));
    }
}
