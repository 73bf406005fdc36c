using EuclideanMatching.Formats;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Host;

/// <summary>
/// The opening that the solving commands share. It starts to read the input and, meanwhile, composes the solvers and joins the
/// cluster. A command then opens its outputs, so that a bad path costs nothing, and only after that asks for <see cref="Table"/>.
/// </summary>
internal sealed class SolvingRun : IDisposable
{
    private readonly Invocation invocation;
    private readonly InputOptions input;
    private readonly StatedRules statedRules;
    private readonly ClusterLink? link;
    private Func<PointTable>? awaitTable;
    private PointTable? table;
    private PairingRules? boundRules;

    /// <param name="invocation">The command's run.</param>
    /// <param name="options">Its options.</param>
    /// <param name="chooseSolvers">Picks the solvers.</param>
    public SolvingRun(Invocation invocation, SolvingOptions options, Func<SolverSelection, Solver[]> chooseSolvers)
    {
        (this.invocation, input) = (invocation, options.Input);
        Threads = options.Threads.Read(invocation);
        statedRules = options.Rules.Read(invocation);
        if (options.HasFile)
            Open(invocation.Input(input.PathOf(invocation)));
        IConfiguration settings = options.Configuration.Load(invocation);
        Engine = ConfigurationOptions.CreateEngine(settings, invocation);
        Solvers = chooseSolvers(new SolverSelection(Engine, options.Pipeline.Read(invocation), statedRules));
        UnusedSettings.Warn(settings, Solvers);
        link = options.Cluster.Open(invocation, settings, Engine);
        foreach (Solver solver in Solvers)
            link?.Prepare(solver);
    }

    public MatchingEngine Engine { get; }

    public Solver[] Solvers { get; }

    /// <summary>Null unless <c>--threads</c> was given.</summary>
    public int? Threads { get; }

    /// <summary>The input. The first use waits for it, and shows the reader's notes.</summary>
    public PointTable Table => table ??= awaitTable!();

    /// <summary>The rules for the points of <see cref="Table"/>. The first use reads the files of pairs.</summary>
    public PairingRules Rules => boundRules ??= statedRules.For(Table, invocation.CancellationToken);

    /// <summary>The input's name as it was typed.</summary>
    public string InputPath { get; private set; } = "";

    /// <summary>One line on what was read.</summary>
    public string InputDescription => input.Describe(invocation, Table);

    /// <summary>Starts to read an input in the place of the last.</summary>
    public void Open(string path)
    {
        (InputPath, table, boundRules) = (path, null, null);
        awaitTable = input.StartReading(invocation, path, statedRules, Threads);
    }

    /// <summary>Solves the input, with a progress bar under this label.</summary>
    public MatchingResult Solve(Solver solver, string label, bool requireCertificate = false)
    {
        (PointSet points, PairingRules rules) = (Table.Points, Rules);
        using ProgressBar? bar = ProgressBar.Start(label);
        var options = new SolveOptions
        {
            Threads = Threads,
            RequireCertificate = requireCertificate,
            CellRunner = link?.Cells,
            Progress = bar,
        };
        return solver.SolveUnder(points, rules, options, invocation.CancellationToken);
    }

    /// <summary>What the rules were, and whom they left unpaired in this matching.</summary>
    public RuleSummary SummarizeRules(Matching matching) =>
        new(statedRules, Table, Rules, matching, Threads ?? Environment.ProcessorCount, invocation.CancellationToken);

    /// <summary>Says what the cluster did for these results, if there is one.</summary>
    public void SummarizeCluster(params MatchingResult[] results) => link?.Summarize(results);

    public void Dispose() => link?.Dispose();
}
