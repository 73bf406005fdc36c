using EuclideanMatching.Solvers;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching;

/// <summary>Decides whether a matching is proven optimal. Only the built-in matcher's certificates go unchecked.</summary>
internal sealed class ProofJudge(PointSet points, Matching matching, Task<double> length, MatchingContext context, ILogger logger)
{
    private Proof WithoutCertificate => length.Result == 0 || points.Count <= 2 ? Proof.Obvious : Proof.None;

    /// <param name="certificate">What the one call that covered the whole input offered, if there was such a call.</param>
    /// <param name="author">The component that offered it.</param>
    /// <param name="required">Whether it is a failure to end without a certificate.</param>
    public Proof Judge(Certificate? certificate, ComponentInfo author, bool required)
    {
        // The solver's own components are not called for fewer than two points.
        if (points.Count < 2)
            return Trust(new BlossomMatcher().Match(points, context with { WantsCertificate = true }).Certificate!);
        if (certificate is not null)
            return author.IsBuiltIn ? Trust(certificate) : Check(certificate, author, required);
        if (!required)
            return WithoutCertificate;
        string other = author.Kind == ComponentKind.Matcher ? "the matcher 'blossom'" : "the solver 'exact'";
        throw new ComponentException($"{author.Title} gives no certificate. Use {other}, which does.");
    }

    private Proof Trust(Certificate certificate)
    {
        double bound = CertificateChecker.RoundingBound(points, matching, certificate);
        if (bound <= CertificateChecker.MaxRelativeBound * length.Result)
            return new Proof(true, certificate, bound);
        Log.RoundingTooCoarse(logger, bound, length.Result);
        return new Proof(false, certificate, bound);
    }

    private Proof Check(Certificate certificate, ComponentInfo author, bool required)
    {
        CertificateVerdict verdict =
            CertificateChecker.Check(points, matching, certificate, context.Threads, context.CancellationToken);
        if (verdict.Accepted)
            return new Proof(true, certificate, verdict.RoundingBound);
        string problem = $"{author.Title} gave a certificate that proves nothing. {verdict.Reason}";
        if (required)
            throw new ComponentException(problem);
        Log.ComponentProblem(logger, problem);
        return WithoutCertificate;
    }
}
