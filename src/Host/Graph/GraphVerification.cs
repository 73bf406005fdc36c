using EuclideanMatching.Formats;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Host;

/// <summary><c>verify --graph</c>.</summary>
internal static class GraphVerification
{
    private const string SameOptions = "Give verify the options that graph had, such as --maximize, --two-sided or the rules.";

    public static ExitCode Run(Invocation invocation, GraphInput input, PairTable stated, Certificate? proof, int threads)
    {
        CancellationToken cancellation = invocation.CancellationToken;
        if (PairRows.FaultOf(stated.Rows, input, mayLeaveOut: true, out Matching matching) is string fault)
            return VerifyCommand.Reject($"The pairs are no matching of this graph. {fault}");
        if (GraphPairs.FindMovedId(stated, input.Table, input.Objective) is string moved)
        {
            return VerifyCommand.Reject($"The vertices were reordered since these pairs were made. {moved}\n"
                + "Put the file back in its old order, or run graph again.");
        }
        if (CertificateChecker.FaultInGraph(input.Graph, input.Objective, input.Rules, matching) is string broken)
            return VerifyCommand.Reject($"The pairs are not allowed. {ByIds(input, matching) ?? broken}");
        if (GraphPairs.FindOtherCost(stated, input.Table, input.Objective) is string other)
            Messages.Warning($"{other} {SameOptions}");
        if (proof is null && MostPairsBeyond(input, matching, threads, cancellation) is int most)
        {
            return VerifyCommand.Reject($"The graph allows {Wording.Count(most, "pair")}, "
                + $"but the file has {SolveSummary.PairCount(matching)}.\n{SameOptions}");
        }
        CertificateVerdict? verdict = proof is null
            ? null
            : CertificateChecker.CheckGraph(input.Graph, input.Objective, input.Rules, matching, proof, threads, cancellation);
        if (verdict is { Accepted: false })
            return VerifyCommand.Reject($"The certificate does not prove these pairs optimal. {verdict.Reason}\n{SameOptions}");

        // Largest first, so that costs which cancel do not swallow the small ones.
        double total = verdict?.Length
            ?? matching.Pairs.Select(pair => input.Measure(pair.A, pair.B)!.Value).OrderByDescending(Math.Abs).Sum();
        TextOutput.Write(invocation, new GraphSummary(input, matching, total, cancellation).OfVerify(verdict?.RoundingBound));
        return ExitCode.Done;
    }

    private static string? ByIds(GraphInput input, Matching matching) => BrokenRules.Find(input, input.Rules, matching)
        ?? (input.Objective == GraphObjective.Perfect && matching.LeftOut is int vertex
            ? $"{Wording.Quote(input.Id(vertex))} is in no pair, but --perfect was given."
            : null);

    /// <summary>The most pairs, if they are wanted and the matching has fewer. It solves if counting cannot tell.</summary>
    private static int? MostPairsBeyond(GraphInput input, Matching matching, int threads, CancellationToken cancellation)
    {
        int pairs = SolveSummary.PairCount(matching), rows = input.Graph.FirstSideCount;
        if (!input.SeeksMostPairs || pairs == input.Rules.PairLimit(input.Count)
            || rows > 0 && pairs == Math.Min(rows, input.Count - rows))
            return null;
        var options = new GraphOptions { Rules = input.Rules, Threads = threads, CancellationToken = cancellation };
        int most = SolveSummary.PairCount(GraphMatcher.Match(input.Graph, options).Matching);
        return most > pairs ? most : null;
    }
}
