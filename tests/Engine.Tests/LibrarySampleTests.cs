using System.Text.RegularExpressions;

namespace EuclideanMatching.Engine.Tests;

public sealed class LibrarySampleTests
{
    [Fact]
    public void The_sample_of_rules_gives_what_it_says()
    {
        var points = new PointSet([0, 0, 0, 1, 3, 0, 3, 1, 90, 90], dimensions: 2);
        var rules = new PairingRules
        {
            Between = PairingRules.Labels(["treated", "treated", "control", "control", "control"]),
            MaxDistance = 5,
            Forbidden = new[] { (0, 2) },
        };
        MatchingResult result = MatchingEngine.Default.GetSolver("exact").SolveUnder(points, rules);   // (0, 3) and (1, 2)
        CertificateVerdict verdict = CertificateChecker.CheckUnder(points, rules, result.Matching, result.Matching.Certificate!);

        Assert.Equal([(0, 3), (1, 2)], result.Matching.Pairs);
        Assert.True(verdict.Accepted, verdict.Reason);
    }

    [Fact]
    public void The_page_shows_the_sample_that_is_compiled_here()
    {
        string sample =
            Regex.Match(Resource("library.md"), "## Rules\n.*?```csharp\n(.+?)```", RegexOptions.Singleline).Groups[1].Value;
        Assert.NotEmpty(sample);
        Assert.Contains(sample, Resource("LibrarySampleTests.cs").Replace("\n        ", "\n", StringComparison.Ordinal));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(LibrarySampleTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
