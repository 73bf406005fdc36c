using System.CommandLine;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

internal sealed class SolveCommand : EmatchCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "PAIRS",
        Description = "Where the pairs go: .csv, .json or .geojson. By default, CSV on standard output.",
    };

    private readonly Option<string> certificate = new("--certificate")
    {
        HelpName = "FILE",
        Description = "Write the proof of optimality, for 'ematch verify'. It selects the solver exact.",
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the summary as JSON on standard output. Pairs are then written only with -o.",
    };

    private readonly PlotOption plot;
    private readonly SolvingOptions solving;

    public SolveCommand()
        : base("solve", "Pair the points of a file.")
    {
        Add(output);
        Add(certificate);
        plot = new PlotOption(this);
        Add(json);
        solving = new SolvingOptions(this);
    }

    public override string[] Examples =>
    [
        "solve towns.csv -o pairs.csv",
        "solve towns.csv --solver exact -o pairs.csv --certificate proof.txt",
        "solve patients.xlsx --id name --columns age,weight --standardize z-score --solver exact",
        "solve patients.csv --between treated --within site --max-distance 5 --forbid last-round.csv",
    ];

    public override ExitCode Run(Invocation invocation)
    {
        using var run =
            new SolvingRun(invocation, solving, selection => [selection.One(invocation.Get(certificate) is not null)]);
        Solver solver = run.Solvers[0];

        OutputFile? jsonFile = invocation.Get(json) ? invocation.CreateOutput("-") : null;
        string? pairsPath = invocation.Get(output) ?? (jsonFile is null ? "-" : null);
        OutputFile? pairsFile = pairsPath is null ? null : invocation.CreateOutput(pairsPath);
        OutputFile? certificateFile = invocation.Get(certificate) is string path ? invocation.CreateOutput(path) : null;
        OutputFile? plotFile = plot.Open(invocation);
        PointTable table = run.Table;
        PairFormat format = PairWriter.FormatOf(pairsPath ?? "-", table);

        MatchingResult result = run.Solve(solver, solver.Definition.Name, requireCertificate: certificateFile is not null);
        RuleSummary rules = run.SummarizeRules(result.Matching);

        int writers = run.Threads ?? solver.Threads;
        if (pairsFile is not null)
            PairWriter.Write(pairsFile.Stream, format, table, result.Matching, writers, invocation.CancellationToken);
        if (certificateFile is not null)
            CertificateFile.Write(certificateFile.Stream, result.Matching.Certificate!, writers, invocation.CancellationToken);
        invocation.CancellationToken.ThrowIfCancellationRequested();
        pairsFile?.Commit();
        certificateFile?.Commit();
        if (plotFile is not null)
            plot.Draw(invocation, plotFile, run.InputPath, table, [result]);

        if (jsonFile is not null)
            JsonOutput.Write(jsonFile, rules.AddTo(SolveSummary.Json(table, result)).ToString());
        Messages.Write(SolveSummary.Text(run.InputDescription, table, solver, result, rules));
        run.SummarizeCluster(result);
        return ExitCode.Done;
    }
}
