using EuclideanMatching.Geometry;
using static System.FormattableString;

namespace EuclideanMatching.Testing;

/// <summary>Judges whether a matching is a shortest one.</summary>
internal static class Optimum
{
    private const int MaxPointsToEnumerate = 11;

    public static IExactMatcher Matcher => MatchingEngine.Default.GetMatcher("blossom", new Dictionary<string, string>());

    public static string? FaultOf(Matching matching, PointSet points)
    {
        double length = matching.Length(points);
        double shortest = points.Count <= MaxPointsToEnumerate
            ? Enumerate(points, open: (1 << points.Count) - 1)
            : Matcher.Match(points, new MatchingContext()).Length(points);
        if (length > shortest + Allowance(points, shortest))
            return Invariant($"its matching has length {length}, but there is one of length {shortest}");

        // A proof that rounding makes too weak is no fault of the matcher's: the pipeline then claims no optimum.
        Certificate? proof = matching.Certificate;
        if (proof is null || IsTooWeak(CertificateChecker.RoundingBound(points, matching, proof), length))
            return null;
        CertificateVerdict verdict = CertificateChecker.Check(points, matching, proof);
        return verdict.Accepted ? null : $"its certificate is rejected. {verdict.Reason}";
    }

    public static bool IsTooWeak(double bound, double length) =>
        double.IsFinite(bound) && bound > CertificateChecker.MaxRelativeBound * length;

    /// <summary>A matcher may round distances to about 2^-50 of the largest.</summary>
    public static double Allowance(PointSet points, double shortest)
    {
        double unit = points.Metric == Metric.Euclidean ? 1 : PointSet.EarthRadiusKilometres;
        double largest = unit * BoundingBox.Of(points).LongestSide * Math.Sqrt(points.Dimensions);
        return 1e-9 * shortest + points.Count * Math.ScaleB(largest, -50);
    }

    /// <summary>Tries every matching of the open points, which are the set bits.</summary>
    private static double Enumerate(PointSet points, int open)
    {
        if (int.PopCount(open) < 2)
            return 0;
        int first = int.TrailingZeroCount(open), others = open - (1 << first);
        double shortest = int.PopCount(open) % 2 == 1 ? Enumerate(points, others) : double.PositiveInfinity;
        for (int mate = first + 1; mate < points.Count; mate++)
        {
            if ((others >> mate & 1) == 1)
                shortest = Math.Min(shortest, points.Distance(first, mate) + Enumerate(points, others - (1 << mate)));
        }
        return shortest;
    }
}
