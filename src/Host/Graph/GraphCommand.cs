using System.CommandLine;
using System.Diagnostics;
using EuclideanMatching.Formats;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Host;

internal sealed class GraphCommand : EmatchCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "PAIRS",
        Description = "Where the pairs go: .csv or .json. By default, CSV on standard output.",
    };

    private readonly Option<string> certificate = new("--certificate")
    {
        HelpName = "FILE",
        Description = "Write the proof of optimality, for 'ematch verify --graph'.",
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the summary as JSON on standard output. Pairs are then written only with -o.",
    };

    private readonly GraphFlags flags;
    private readonly RuleOptions rules;
    private readonly ThreadsOption threads;
    private readonly InputOptions reading;

    public GraphCommand()
        : base("graph", "Pair by costs of your own: a matrix or a list of edges.")
    {
        Add(output);
        Add(certificate);
        Add(json);
        flags = new GraphFlags(this);
        rules = RuleOptions.ForGraph(this);
        threads = new ThreadsOption(this);
        reading = InputOptions.ForGraph(this);
    }

    public override string[] Examples =>
    [
        "graph minutes.csv -o pairs.csv",
        "graph edges.txt --perfect -o pairs.csv --certificate proof.txt",
        "graph scores.xlsx --two-sided --maximize",
        "graph minutes.csv --max-distance 45 --forbid last-round.csv",
    ];

    public override ExitCode Run(Invocation invocation)
    {
        CancellationToken cancellation = invocation.CancellationToken;
        int threadCount = threads.Read(invocation) ?? Environment.ProcessorCount;
        Func<GraphInput> awaitInput = flags.StartReading(invocation, reading, rules.Read(invocation), threadCount);
        OutputFile? jsonFile = invocation.Get(json) ? invocation.CreateOutput("-") : null;
        string? pairsPath = invocation.Get(output) ?? (jsonFile is null ? "-" : null);
        PairFormat format = GraphPairs.FormatOf(pairsPath ?? "-");
        OutputFile? pairsFile = pairsPath is null ? null : invocation.CreateOutput(pairsPath);
        OutputFile? certificateFile = invocation.Get(certificate) is string path ? invocation.CreateOutput(path) : null;
        GraphInput input = awaitInput();

        (GraphMatching<string> result, TimeSpan elapsed) = Solve(input, threadCount, cancellation);
        GraphWarnings.Give(input, result, cancellation);
        var summary = new GraphSummary(input, result.Matching, result.Cost, cancellation);

        if (pairsFile is not null)
            GraphPairs.Write(pairsFile.Stream, format, input.Table, input.Objective, result.Matching, threadCount, cancellation);
        if (certificateFile is not null)
        {
            Certificate proof = CertificateChecker.StateRules(result.Matching.Certificate!, input.Rules);
            CertificateFile.Write(certificateFile.Stream, proof, threadCount, cancellation);
        }
        cancellation.ThrowIfCancellationRequested();
        pairsFile?.Commit();
        certificateFile?.Commit();

        if (jsonFile is not null)
            JsonOutput.Write(jsonFile, summary.Json(result, elapsed).ToString());
        Messages.Write(summary.OfSolve(result, elapsed));
        return ExitCode.Done;
    }

    private static (GraphMatching<string>, TimeSpan) Solve(GraphInput input, int threads, CancellationToken cancellation)
    {
        using ProgressBar? bar = ProgressBar.Start("graph");
        var options = new GraphOptions
        {
            Objective = input.Objective,
            Rules = input.Rules,
            Threads = threads,
            Progress = bar,
            CancellationToken = cancellation,
        };
        var clock = Stopwatch.StartNew();
        return (GraphMatcher.MatchNamed(input.Graph, input.Table.Ids, options), clock.Elapsed);
    }
}
