using EuclideanMatching.Solvers;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching;

/// <summary>Decides whether a matching is proven optimal. Only the built-in matcher's certificates go unchecked.</summary>
internal sealed class ProofJudge(
    PointSet points, PairingRules rules, Matching matching, Task<double> length, MatchingContext context, ILogger logger)
{
    /// <summary>Whether counting shows that no matching has more pairs.</summary>
    public bool HasMostPairs { get; init; } = true;

    /// <summary>What is made least: the length, and the cost of the unpaired points.</summary>
    private double Total => length.Result + (rules.LeaveOutCost * matching.Mates.Count(Matching.Unmatched) ?? 0);

    private bool IsObvious => rules.LeaveOutCost is null ? HasMostPairs && (Total == 0 || points.Count <= 2) : Total == 0;

    private Proof WithoutCertificate => IsObvious ? Proof.Obvious : Proof.None;

    /// <param name="certificate">The proof that was offered for the whole input, if any.</param>
    /// <param name="author">The component that offered it.</param>
    /// <param name="required">Whether it is a failure to end without a certificate.</param>
    public Proof Judge(Certificate? certificate, ComponentInfo author, bool required)
    {
        // The solver's own components are not called for fewer than two points.
        if (points.Count < 2 && certificate is null)
            return Trust(new BlossomMatcher().Match(points, context with { WantsCertificate = true }).Certificate!);
        if (certificate is not null)
            return author.IsBuiltIn ? Trust(certificate) : Check(certificate, author, required);
        if (!required)
            return WithoutCertificate;
        string other = author.Kind == ComponentKind.Matcher ? "the matcher 'blossom'" : "the solver 'exact'";
        throw new ComponentException($"{author.Title} gives no certificate. Use {other}, which does.");
    }

    /// <summary>Blames the author for a certificate that is no proof.</summary>
    public Proof Reject(string? reason, ComponentInfo author, bool required)
    {
        string problem = $"{author.Title} gave a certificate that proves nothing. {reason}";
        if (required)
            throw new ComponentException(problem);
        Log.ComponentProblem(logger, problem);
        return WithoutCertificate;
    }

    private Proof Trust(Certificate certificate)
    {
        double bound = rules.IsNone
            ? CertificateChecker.RoundingBound(points, matching, certificate)
            : CertificateChecker.RoundingBoundUnder(points, rules, matching, certificate);
        if (double.IsFinite(bound) && bound <= CertificateChecker.MaxRelativeBound * Total)
            return new Proof(true, certificate, bound);
        Log.RoundingTooCoarse(logger, bound, length.Result);
        return new Proof(false, certificate, bound);
    }

    private Proof Check(Certificate certificate, ComponentInfo author, bool required)
    {
        CertificateVerdict verdict =
            CertificateChecker.CheckUnder(points, rules, matching, certificate, context.Threads, context.CancellationToken);
        return verdict.Accepted ? new Proof(true, certificate, verdict.RoundingBound) : Reject(verdict.Reason, author, required);
    }
}
