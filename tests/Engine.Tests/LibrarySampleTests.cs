using System.Text.RegularExpressions;
using EuclideanMatching.Solvers;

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
    public void The_sample_of_graphs_gives_what_it_says()
    {
        (string, string, long)[] games = [("ana", "ben", 5), ("ben", "cy", 11), ("cy", "dee", 5)];
        var options = new GraphOptions { Objective = GraphObjective.GreatestWeight };
        GraphMatching<string> heaviest = GraphMatcher.MatchEdges(games, options);   // ben and cy
        GraphMatching<int> rota = GraphMatcher.MatchSides([9, 14], [8, 12, 15], (a, b) => Math.Abs(a - b));   // costs 2

        Assert.Equal([("ben", "cy", 11.0)], heaviest.Pairs);
        Assert.Equal(2, rota.Cost);
    }

    [Theory]
    [InlineData("Rules")]
    [InlineData("Any graph")]
    public void The_page_shows_the_sample_that_is_compiled_here(string section)
    {
        string sample =
            Regex.Match(Resource("library.md"), $"## {section}\n.*?```csharp\n(.+?)```", RegexOptions.Singleline).Groups[1].Value;
        Assert.NotEmpty(sample);
        Assert.Contains(sample, Resource("LibrarySampleTests.cs").Replace("\n        ", "\n", StringComparison.Ordinal));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(LibrarySampleTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
