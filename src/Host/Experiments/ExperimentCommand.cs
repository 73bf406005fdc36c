using System.CommandLine;
using System.Text.Json;
using EuclideanMatching.Experiments;
using EuclideanMatching.Formats;
using EuclideanMatching.Reports.Experiments;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Host;

internal sealed class ExperimentCommand : EmatchCommand
{
    private const string DefaultFolder = "ematch-experiment";

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "FOLDER",
        Description = $"Where the trials and the report go; by default {DefaultFolder}. An unfinished sweep there is resumed.",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print the verdicts as JSON." };

    private readonly SweepOptions sweepOptions;
    private readonly ThreadsOption threads;
    private readonly ClusterOption cluster;
    private readonly ConfigurationOptions configuration;

    public ExperimentCommand()
        : base("experiment", "Measure the paper's claims on random points. With no options, a minute or less.")
    {
        Add(output);
        sweepOptions = new SweepOptions(this);
        Add(json);
        threads = new ThreadsOption(this);
        cluster = new ClusterOption(this);
        configuration = new ConfigurationOptions(this);
    }

    public override string[] Examples => ["experiment", "experiment --sizes 1000,4000 -w 16,64 --trials 20 -o sweep"];

    public override ExitCode Run(Invocation invocation)
    {
        IConfiguration settings = configuration.Load(invocation);
        MatchingEngine engine = ConfigurationOptions.CreateEngine(settings, invocation);
        Sweep sweep = sweepOptions.Read(invocation, engine);
        using ClusterLink? link = cluster.Open(invocation, settings, engine);
        ITrialRunner runner = link?.Trials
            ?? new LocalTrialRunner(engine, threads.Read(invocation) ?? engine.GetSolver(Optimum.Choice).Threads);
        using ExperimentFolder folder = Open(SystemPath.Of(invocation.Get(output) ?? DefaultFolder), sweep);

        Messages.Write($"Sweep    {sweep.Describe()}");
        RunMissingTrials(folder, runner, invocation.CancellationToken);
        link?.Summarize();

        Findings findings = folder.Judge();
        if (findings.Caveat is string caveat)
            Messages.Warning(caveat);

        OutputFile report = invocation.CreateOutput(folder.ReportPath);
        ExperimentReport.Write(report.Stream, findings, sweep.Describe());
        report.Commit();
        if (invocation.Get(json))
            JsonOutput.Write(invocation.CreateOutput("-"), Json(findings.Verdicts));
        else
            TextOutput.Write(invocation, Lines(findings.Verdicts));
        Messages.Write(SafeText.Of($"Report   {folder.ReportPath}"));
        return ExitCode.Done;
    }

    private static ExperimentFolder Open(string path, Sweep sweep)
    {
        try
        {
            return new ExperimentFolder(path, sweep);
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException($"{refusal.Message}\nThe folder is chosen with -o.", refusal);
        }
    }

    private static void RunMissingTrials(ExperimentFolder folder, ITrialRunner runner, CancellationToken cancellation)
    {
        TrialKey[] pending = folder.MissingTrials();
        int done = folder.DoneCount;
        string advice = pending.Length > 0 ? " If stopped, the same command resumes." : "";
        Messages.Write(SafeText.Of($"Trials   {pending.Length:N0} to run, {done:N0} already in {folder.TrialsPath}.{advice}"));
        if (pending.Length == 0)
            return;
        using var progress = new SweepProgress(pending, done);
        folder.RunMissingTrials(runner, progress.Completed, cancellation);
    }

    private static IEnumerable<string> Lines(IEnumerable<Verdict> verdicts) => verdicts
        .GroupBy(verdict => verdict.Solver).SelectMany(group => group
            .SelectMany(verdict => new[] { $"  {verdict.OutcomeName,-9}  {verdict.Claim}", $"  {"",-9}  {verdict.Evidence}" })
            .Prepend($"Verdicts on {group.Key ?? "the optimum"}"));

    private static string Json(IEnumerable<Verdict> verdicts) => JsonSerializer.Serialize(
        verdicts.Select(row => new { row.Name, row.Solver, row.Claim, Verdict = row.OutcomeName, row.Evidence, row.Rule }),
        JsonSerializerOptions.Web);
}
