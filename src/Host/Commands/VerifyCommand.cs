using System.CommandLine;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

internal sealed class VerifyCommand : EmatchCommand
{
    public const string NotChecked = "Optimal  not checked; that takes --certificate";

    private readonly Argument<string> pairs = new("PAIRS")
    {
        Description = "The pairs that 'ematch solve' wrote. They go by row numbers, so the rows must be in the same order.",
    };

    private readonly Option<string> certificate = new("--certificate")
    {
        HelpName = "FILE",
        Description = "The proof that 'ematch solve --solver exact --certificate' wrote.",
    };

    private readonly Option<bool> pair = new("--pair")
    {
        Description = "PAIRS is a table that 'ematch pair' wrote. Give the options that pair had, such as these:",
    };

    private readonly Option<bool> graph = new("--graph")
    {
        Description = "FILE is a graph, and 'ematch graph' wrote PAIRS. Give the options that graph had, such as these:",
    };

    private readonly GraphFlags graphFlags;
    private readonly StudyOptions studyOptions;
    private readonly RuleOptions ruleOptions;
    private readonly ThreadsOption threads;
    private readonly InputOptions input;

    public VerifyCommand()
        : base("verify", "Check that pairs are a matching and, with a certificate, a shortest one.")
    {
        Add(certificate);
        ruleOptions = new RuleOptions(this);
        threads = new ThreadsOption(this);
        input = new InputOptions(this);
        Add(pair);
        studyOptions = new StudyOptions(this);
        Add(graph);
        graphFlags = new GraphFlags(this);
        Add(pairs);
    }

    public override string[] Examples =>
    [
        "verify towns.csv pairs.csv",
        "verify towns.csv pairs.csv --certificate proof.txt",
        "verify schools.xlsx paired.xlsx --pair --within district --certificate proof.txt",
        "verify edges.txt pairs.csv --graph --perfect --certificate proof.txt",
    ];

    public override ExitCode Run(Invocation invocation)
    {
        int threadCount = threads.Read(invocation) ?? Environment.ProcessorCount;
        string pairsPath = invocation.Input(invocation.Get(pairs));
        string? certificatePath = invocation.Get(certificate) is string path ? invocation.Input(path) : null;
        StatedRules statedRules = ruleOptions.Read(invocation);
        if (invocation.Get(graph))
            return VerifyGraph(invocation, statedRules, pairsPath, certificatePath, threadCount);
        if (graphFlags.FirstGiven(invocation) is string graphFlag)
            throw new UsageException($"{graphFlag} is for pairs that 'ematch graph' wrote, so it needs --graph.");
        if (invocation.Get(pair))
            return VerifyTable(invocation, statedRules, pairsPath, certificatePath, threadCount);
        if (studyOptions.FirstGiven(invocation) is string flag)
            throw new UsageException($"{flag} is for a table that 'ematch pair' wrote, so it needs --pair.");
        Func<PointTable> awaitInput = input.StartReading(invocation, statedRules, threadCount);
        PairTable stated = PairTable.Read(pairsPath, invocation.CancellationToken);
        Certificate? proof = certificatePath is null ? null : CertificateFile.Read(certificatePath, invocation.CancellationToken);
        if (proof?.Objective is not null)
            return Reject("The certificate was made for a graph. Give verify --graph, and the options that graph had.");
        if (proof?.Rules is string proofRules && statedRules.IsNone)
        {
            Messages.Warning($"The certificate was made under the rules '{SafeText.Of(proofRules)}', but none were given. "
                + "Give verify the rules that solve had.");
        }
        PointTable table = awaitInput();
        (PointSet points, RuledPoints ruled) = (table.Points, new(table));
        PairingRules rules = statedRules.For(table, invocation.CancellationToken);

        if (PairRows.FaultOf(stated.Rows, ruled, !rules.IsNone, out Matching matching) is string fault)
            return Reject($"The pairs are no matching of these points. {fault}");
        if (stated.FindMovedId(table) is string moved)
        {
            return Reject($"The rows were reordered since these pairs were made. {moved}\n" +
                "Put the rows back in their old order, or solve again.");
        }
        if (stated.FindOtherDistance(table) is string other)
            Messages.Warning($"{other} The options may differ from those of solve, such as --columns or --standardize.");
        if (!rules.IsNone && CertificateChecker.FaultUnder(points, rules, matching) is string broken)
            return Reject($"The pairs break a rule. {BrokenRules.Find(ruled, rules, matching) ?? broken}");
        if (proof is null && MostPairs.Beyond(matching, points, rules, threadCount, invocation.CancellationToken) is int most)
            return Reject($"The rules allow {Wording.Count(most, "pair")}, but the file has {SolveSummary.PairCount(matching)}.");
        CertificateVerdict? verdict = proof is null
            ? null
            : CertificateChecker.CheckUnder(points, rules, matching, proof, threadCount, invocation.CancellationToken);
        if (verdict is { Accepted: false })
        {
            return Reject($"The certificate does not prove these pairs optimal. {verdict.Reason}\n" +
                $"If solve had {(rules.IsNone && proof!.Rules is null ? "" : "rules, or ")}options for the input, " +
                "such as --columns or --standardize, give verify the same. " +
                "The rows must also be in the order that solve saw.");
        }

        var summary = new RuleSummary(statedRules, table, rules, matching, threadCount, invocation.CancellationToken);
        TextOutput.Write(invocation,
        [
            $"Input    {input.Describe(invocation, table)}",
            .. summary.Rules,
            $"Result   a valid matching of {SolveSummary.Pairs(table, matching)}",
            .. summary.Unpaired,
            $"Length   {Distances.Format(verdict?.Length ?? matching.Length(points), points)}",
            Optimality(points, rules, verdict?.RoundingBound),
        ]);
        return ExitCode.Done;
    }

    /// <summary>The summary's line on what was proven. Without a proof there is no rounding bound.</summary>
    public static string Optimality(PointSet points, PairingRules rules, double? roundingBound) => roundingBound is double bound
        ? $"Optimal  proven: {Claim(rules)} by more than the rounding bound, {Distances.Format(bound, points, "G3")}"
        : NotChecked;

    private ExitCode VerifyTable(
        Invocation invocation, StatedRules rules, string tablePath, string? certificatePath, int threadCount)
    {
        Func<StudyInput> awaitInput =
            StudyInput.StartReading(invocation, input, studyOptions.Read(invocation), rules, threadCount);
        Certificate? proof = certificatePath is null ? null : CertificateFile.Read(certificatePath, invocation.CancellationToken);
        return PairVerification.Run(invocation, awaitInput(), tablePath, proof, threadCount);
    }

    private ExitCode VerifyGraph(
        Invocation invocation, StatedRules rules, string pairsPath, string? certificatePath, int threadCount)
    {
        string? misfit = invocation.Get(pair) ? pair.Name
            : rules.Within is not null ? "--within"
            : rules.Between is not null ? "--between"
            : studyOptions.FirstGiven(invocation) ?? input.FirstGivenForPoints(invocation);
        if (misfit is not null)
            throw new UsageException($"{misfit} does not apply to a graph, so it cannot be used with --graph.");
        Func<GraphInput> awaitInput = graphFlags.StartReading(invocation, input, rules, threadCount);
        PairTable stated = PairTable.Read(pairsPath, invocation.CancellationToken);
        Certificate? proof = certificatePath is null ? null : CertificateFile.Read(certificatePath, invocation.CancellationToken);
        return GraphVerification.Run(invocation, awaitInput(), stated, proof, threadCount);
    }

    private static string Claim(PairingRules rules) => rules.IsNone ? "no matching is shorter"
        : rules.LeaveOutCost is null ? "the rules allow no more pairs, and no matching of as many is shorter"
        : "under the rules, no matching costs less";

    public static ExitCode Reject(string reason)
    {
        Messages.Write($"rejected: {reason}");
        return ExitCode.FaultFound;
    }
}
