using System.CommandLine;
using EuclideanMatching.Formats;
using EuclideanMatching.Studies;

namespace EuclideanMatching.Host;

internal sealed class PairCommand : EmatchCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "TABLE",
        Description = "Where the paired table goes: .csv, .tsv, .xlsx, .json or .geojson. By default, CSV on standard output.",
    };

    private readonly Option<string> certificate = new("--certificate")
    {
        HelpName = "FILE",
        Description = "Write the proof of optimality, for 'ematch verify --pair'.",
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the summary and the balance as JSON on standard output. The table is then written only with -o.",
    };

    private readonly ReportOption report;
    private readonly PlotOption plot;
    private readonly StudyOptions study;
    private readonly RuleOptions rules;
    private readonly ThreadsOption threads;
    private readonly InputOptions input;

    public PairCommand()
        : base("pair", "Give a table back with each row's best partner, and show how alike the partners are.")
    {
        Add(output);
        report = new ReportOption(this, "Write one offline page on the pairs and their balance.");
        plot = new PlotOption(this, "Draw the rows and their pairs: .svg or .png.");
        Add(certificate);
        Add(json);
        study = new StudyOptions(this);
        rules = new RuleOptions(this);
        threads = new ThreadsOption(this);
        input = new InputOptions(this);
        input.DescribeForCovariates();
    }

    public override string[] Examples =>
    [
        "pair schools.xlsx --within district --assign treatment,control -o paired.xlsx --report report.html",
        "pair patients.csv --between treated --ignore outcome -o paired.csv",
        "pair stores.csv --columns sales,area,format --weights sales=2 --rank sales --leave-out 4 -o paired.csv",
        "pair round1.csv --forbid round1.csv -o round2.csv",
    ];

    public override ExitCode Run(Invocation invocation)
    {
        CancellationToken cancellation = invocation.CancellationToken;
        int threadCount = threads.Read(invocation) ?? Environment.ProcessorCount;
        Func<StudyInput> awaitInput =
            StudyInput.StartReading(invocation, input, study.Read(invocation), rules.Read(invocation), threadCount);

        OutputFile? jsonFile = invocation.Get(json) ? invocation.CreateOutput("-") : null;
        string? tablePath = invocation.Get(output) ?? (jsonFile is null ? "-" : null);
        OutputFile? tableFile = tablePath is null ? null : invocation.CreateOutput(tablePath);
        OutputFile? certificateFile = invocation.Get(certificate) is string path ? invocation.CreateOutput(path) : null;
        OutputFile? reportFile = report.Open(invocation), plotFile = plot.Open(invocation);
        StudyInput given = awaitInput();
        TableFormat format = UserTableWriter.FormatOf(tablePath ?? "-", given.Table);

        StudyResult result;
        using (ProgressBar? bar = ProgressBar.Start("pairing"))
            result = given.Study.Pair(new SolveOptions { Threads = threadCount, Progress = bar }, cancellation);
        var summary = new PairSummary(given, result);

        if (tableFile is not null)
            PairedOutput.Write(tableFile.Stream, format, given.Table, result, cancellation);
        if (certificateFile is not null)
            CertificateFile.Write(certificateFile.Stream, result.Matching.Certificate!, threadCount, cancellation);
        if (reportFile is not null)
            PairReport.Write(reportFile.Stream, input.PathOf(invocation), given, summary, result);
        if (plotFile is not null)
            PairReport.Draw(plotFile.Stream, plot.IsSvg(invocation), input.PathOf(invocation), summary, result, cancellation);
        // Nothing appears until all is written, so that a report never stands beside the table of another run.
        cancellation.ThrowIfCancellationRequested();
        foreach (OutputFile? file in (OutputFile?[])[tableFile, certificateFile, reportFile, plotFile])
            file?.Commit();

        if (jsonFile is not null)
            JsonOutput.Write(jsonFile, summary.Json().ToString());
        Messages.Write(string.Join('\n', summary.Lines().Concat(Closing(given, result)).Select(SafeText.Of)));
        return ExitCode.Done;
    }

    private static IEnumerable<string> Closing(StudyInput given, StudyResult result)
    {
        yield return result.IsOptimal ? "Optimal  proven" : "Optimal  not proven; see the warning";
        if (result is { Seed: ulong seed, Study.Arms: var (first, second) })
            yield return $"Arms     {first} and {second}, by a fair coin; --seed {seed} gives the same again";
        foreach (string line in BalanceTable.Lines(result))
            yield return line;
        if (given.Columns.IsDefault)
            yield return $"note: {ColumnChoice.OutcomeNote}";
    }
}
