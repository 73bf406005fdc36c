using System.Globalization;
using System.Text.RegularExpressions;

namespace EuclideanMatching.Studies;

/// <summary>Checks pairs, and their proof, that were made earlier.</summary>
internal sealed partial class StoredPairs(StudyProblem problem, int threads)
{
    public StudyVerdict Verify(IReadOnlyList<int> partners, Certificate? certificate)
    {
        if (FaultOf(partners) is string fault)
            return new StudyVerdict($"The pairs are no matching of these rows: {fault}.");
        int[] mates = Array.ConvertAll(
            problem.Rows, row => partners[row] == Matching.Unmatched ? Matching.Unmatched : problem.PointOfRow[partners[row]]);
        var matching = new Matching(mates) { Certificate = certificate };
        if (BrokenRule(matching) is string broken)
            return new StudyVerdict($"The pairs break a rule. {broken}");
        if (certificate is null && Shortfall(matching) is string shortfall)
            return new StudyVerdict(shortfall);
        CertificateVerdict? verdict = certificate is null
            ? null
            : CertificateChecker.CheckUnder(problem.Points, problem.Rules, matching, certificate, threads, problem.Cancellation);
        if (verdict?.Reason is string reason)
            return new StudyVerdict($"The certificate does not prove these pairs optimal. {WithIds(reason)}");
        ulong? seed = problem.Study.Arms is null ? null : problem.Study.Seed;
        return new StudyVerdict(new StudyResult(problem, matching, seed, threads)
        {
            IsOptimal = verdict is not null,
            RoundingBound = verdict?.RoundingBound,
        });
    }

    private string? FaultOf(IReadOnlyList<int> partners)
    {
        IReadOnlyList<string> ids = problem.Study.Ids;
        if (partners.Count != ids.Count)
            return $"they are for {Wording.Count(partners.Count, "row")}, not {Wording.Count(ids.Count)}";
        for (int row = 0; row < ids.Count; row++)
        {
            int partner = partners[row];
            if (partner == Matching.Unmatched)
                continue;
            if ((uint)partner >= (uint)ids.Count || partner == row)
                return $"the partner of {Wording.Quote(ids[row])} is no other row";
            if (partners[partner] != row)
                return $"{Wording.Quote(ids[row])} has the partner {Wording.Quote(ids[partner])}, but not the other way round";
            if (problem.PointOfRow[row] == StudyProblem.NoPoint)
                return $"{problem.Absence(row)}, but has a partner";
        }
        return null;
    }

    private string? BrokenRule(Matching matching)
    {
        if (CertificateChecker.FaultUnder(problem.Points, problem.Rules, matching) is not string fault)
            return null;
        var rules = new RulesByPoint(problem);
        foreach ((int a, int b) in matching.Pairs)
        {
            if (rules.Obstacle(problem.Rules, a, b) is string obstacle)
                return $"{problem.Mention(a)} and {problem.Mention(b)} are paired, but {obstacle}.";
        }
        return WithIds(fault);
    }

    private string? Shortfall(Matching matching)
    {
        int pairs = matching.Pairs.Count();
        if (problem.Rules.LeaveOutCost is not null || pairs == problem.Rules.PairLimit(problem.Points.Count))
            return null;
        int most = problem.Optimum(new SolveOptions { Threads = threads }).Matching.Pairs.Count();
        return most > pairs ? $"The rules allow {Wording.Count(most, "pair")}, not only {Wording.Count(pairs)}." : null;
    }

    /// <summary>The checker counts its rows in the solving order, which the user never sees.</summary>
    private string WithIds(string reason) => RowNumber().Replace(reason, number =>
        int.TryParse(number.Value, CultureInfo.InvariantCulture, out int row) && row >= 1 && row <= problem.Rows.Length
            ? problem.Mention(row - 1)
            : number.Value);

    [GeneratedRegex(@"(?<=\b[Rr]ows? |\b[Rr]ows [0-9]+ and )[0-9]+")]
    private static partial Regex RowNumber();
}
