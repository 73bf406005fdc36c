using System.CommandLine;
using EuclideanMatching.Formats;
using Microsoft.Extensions.Configuration;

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
        Description = "Write the proof of optimality, for 'ematch verify'. Needs --solver exact.",
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the summary as JSON on standard output. Pairs are then written only with -o.",
    };

    private readonly PlotOption plot;
    private readonly PipelineOptions pipeline;
    private readonly ThreadsOption threads;
    private readonly ClusterOption cluster;
    private readonly InputOptions input;
    private readonly ConfigurationOptions configuration;

    public SolveCommand()
        : base("solve", "Pair the points of a file.")
    {
        Add(output);
        Add(certificate);
        plot = new PlotOption(this);
        Add(json);
        pipeline = new PipelineOptions(this);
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
        Solver solver = ChooseSolver(invocation, engine);
        using ClusterLink? link = cluster.Open(invocation, settings, engine);
        link?.Prepare(solver);

        // Every output is opened before the work, so that a bad path costs nothing.
        OutputFile? jsonFile = invocation.Get(json) ? invocation.CreateOutput("-") : null;
        string? pairsPath = invocation.Get(output) ?? (jsonFile is null ? "-" : null);
        OutputFile? pairsFile = pairsPath is null ? null : invocation.CreateOutput(pairsPath);
        OutputFile? certificateFile = invocation.Get(certificate) is string path ? invocation.CreateOutput(path) : null;
        OutputFile? plotFile = plot.Open(invocation);
        PointTable table = awaitInput();
        PairFormat format = PairWriter.FormatOf(pairsPath ?? "-", table);

        var options = new SolveOptions
        {
            Threads = threadCount,
            RequireCertificate = certificateFile is not null,
            CellRunner = link?.Cells,
        };
        MatchingResult result;
        using (ProgressBar? bar = ProgressBar.Start(solver.Definition.Name))
            result = solver.Solve(table.Points, options with { Progress = bar }, invocation.CancellationToken);

        int writers = threadCount ?? solver.Threads;
        if (pairsFile is not null)
            PairWriter.Write(pairsFile.Stream, format, table, result.Matching, writers, invocation.CancellationToken);
        if (certificateFile is not null)
            CertificateFile.Write(certificateFile.Stream, result.Matching.Certificate!, writers, invocation.CancellationToken);
        invocation.CancellationToken.ThrowIfCancellationRequested();
        pairsFile?.Commit();
        certificateFile?.Commit();
        if (plotFile is not null)
            plot.Draw(invocation, plotFile, input.PathOf(invocation), table, [result]);

        if (jsonFile is not null)
            JsonOutput.Write(jsonFile, SolveSummary.Json(table, result).ToString());
        Messages.Write(SolveSummary.Text(input.Describe(invocation, table), table, solver, result));
        link?.Summarize(result);
        return ExitCode.Done;
    }

    private Solver ChooseSolver(Invocation invocation, MatchingEngine engine)
    {
        SolverChoice choice = pipeline.Read(invocation);
        Solver solver = engine.GetSolver(choice);
        if (invocation.Get(certificate) is not null && !solver.IsExact)
        {
            throw new UsageException(
                $"The solver '{solver.Definition.Name}' with the partitioner '{solver.Partitioner.Name}' is a heuristic, " +
                "so it has no certificate to write. Use --solver exact.");
        }
        if (choice.PointsPerCell is not null && !solver.Partitioner.HasSetting(nameof(choice.PointsPerCell)))
            Messages.Warning($"--points-per-cell has no effect on the partitioner '{solver.Partitioner.Name}'.");
        return solver;
    }
}
