// Solves seeded cases of every kind and has the independent checker judge each certificate.
using EuclideanMatching;
using EuclideanMatching.Partitioners;
using EuclideanMatching.Soak;
using EuclideanMatching.Solvers;

int cases = 100_000, firstSeed = 0, failed = 0;
if (args.Length > 2 || (args.Length > 0 && !(int.TryParse(args[0], out cases) && cases > 0))
    || (args.Length > 1 && !int.TryParse(args[1], out firstSeed)))
{
    Console.Error.WriteLine("usage: soak [CASES [FIRST_SEED]]");
    return 2;
}

Parallel.For(firstSeed, firstSeed + cases, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, seed =>
{
    SoakCase soakCase = SoakCase.FromSeed(seed);
    if (FaultOf(soakCase) is not string fault)
        return;
    Interlocked.Increment(ref failed);
    Console.WriteLine(
        $"seed {seed} ({soakCase.Name}, {soakCase.Points.Count} points, pieces of {soakCase.PointsPerPiece}): {fault}");
});
Console.WriteLine($"{cases - failed} of {cases} certificates accepted");
return failed == 0 ? 0 : 1;

static string? FaultOf(SoakCase soakCase)
{
    try
    {
        var matcher = new BlossomMatcher(new BlossomSettings { PointsPerPiece = soakCase.PointsPerPiece });
        var solver = new Solver(new WholePartitioner(), matcher, new ExactFinisher());
        var options = new SolveOptions { RequireCertificate = true, Threads = soakCase.Threads };
        Matching matching = solver.SolveUnder(soakCase.Points, soakCase.Rules, options).Matching;
        return CertificateChecker.CheckUnder(soakCase.Points, soakCase.Rules, matching, matching.Certificate!).Reason;
    }
    catch (Exception exception)
    {
        return exception.ToString();
    }
}
