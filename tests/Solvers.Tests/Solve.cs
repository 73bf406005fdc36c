namespace EuclideanMatching.Solvers.Tests;

internal static class Solve
{
    public static Matching Exactly(PointSet points, int? pointsPerPiece = null, int threads = 1)
    {
        BlossomMatcher matcher = pointsPerPiece is int size ? new(new BlossomSettings { PointsPerPiece = size }) : new();
        Matching matching = matcher.Match(points, new MatchingContext { WantsCertificate = true, Threads = threads });
        Oracles.AssertIsMatching(matching, points.Count);
        return matching;
    }

    /// <summary>The optimal length, after the certificate checker has accepted it.</summary>
    public static double ProvenLength(PointSet points)
    {
        Matching matching = Exactly(points, threads: 2);
        CertificateVerdict verdict = CertificateChecker.Check(points, matching, matching.Certificate!, threads: 2);
        Assert.True(verdict.Accepted, verdict.Reason);
        return verdict.Length;
    }

    public static PointSet Plane(IEnumerable<(double X, double Y)> points) =>
        new([.. points.SelectMany(point => new[] { point.X, point.Y })], 2);

    public static PointSet Mapped(this PointSet points, Func<double, double> map) =>
        new([.. points.Coordinates.ToArray().Select(map)], points.Dimensions);

    public static void AssertClose(double expected, double actual, double relative = 1e-12) =>
        Assert.True(Math.Abs(expected - actual) <= relative * expected, $"Expected {expected:R}, got {actual:R}.");
}
