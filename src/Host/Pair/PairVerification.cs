using EuclideanMatching.Studies;

namespace EuclideanMatching.Host;

/// <summary><c>verify --pair</c>.</summary>
internal static class PairVerification
{
    private const string SameOptions = "Give verify the rules and the options that pair had, such as --columns or --weights.";

    public static ExitCode Run(Invocation invocation, StudyInput input, string tablePath, Certificate? proof, int threads)
    {
        var stored = new StoredTable(tablePath, input, invocation.CancellationToken);
        if (stored.Fault is string fault)
            return VerifyCommand.Reject($"The table is no pairing of the input. {fault}");
        StudyVerdict verdict = input.Study.Verify(stored.Partners, proof, threads, invocation.CancellationToken);
        if (verdict.Result is not StudyResult result)
            return VerifyCommand.Reject($"{verdict.Reason}\n{SameOptions}");
        if (stored.FindWrongArm(result) is string arm)
            return VerifyCommand.Reject(arm);
        if (stored.FindOtherDistance(result) is string distance)
            Messages.Warning($"{distance} {SameOptions}");

        List<string> lines = new PairSummary(input, result).Lines();
        lines.Add(VerifyCommand.Optimality(result.Points, result.Rules, result.RoundingBound));
        if (result.Study.Arms is not null)
            lines.Add(result.Seed is null ? "Arms     both in each pair; --seed checks more" : "Arms     those of the seed");
        else if (stored.HasArms)
            lines.Add("Arms     not checked; that takes --assign and --seed");
        TextOutput.Write(invocation, lines);
        return ExitCode.Done;
    }
}
