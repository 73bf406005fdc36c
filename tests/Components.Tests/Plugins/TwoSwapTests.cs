using EuclideanMatching.Plugins;

namespace EuclideanMatching.Components.Tests;

public class TwoSwapTests
{
    private static readonly TwoSwapImprover Improver = new(new TwoSwapSettings());

    [Theory]
    [InlineData("greedy")]
    [InlineData("strip")]
    public void Removes_a_third_of_the_gap_on_uniform_points(string solver)
    {
        PointSet points = PointFamilies.Generate("uniform", 4001, seed: 2);
        MatchingResult start = MatchingEngine.Default.GetSolver(solver).Solve(points);
        double optimum = MatchingEngine.Default.GetSolver("exact").Solve(points).Length;
        Matching improved = Improver.Improve(points, start.Matching, new MatchingContext());
        Assert.Equal(2000, Matching.FromPairs(points.Count, improved.Pairs).Pairs.Count());
        Assert.InRange(improved.Length(points), optimum, optimum + (start.Length - optimum) * 2 / 3);
    }

    [Fact]
    public void Keeps_sides_and_forced_pairs()
    {
        PointSet points = PointFamilies.Generate("uniform", 400, seed: 3);
        int[] sides = [.. Enumerable.Range(0, 400).Select(at => at % 2)];
        var rules = new PairingRules { Between = sides, Forced = new[] { (0, 1) } };
        Matching start = Matching.FromPairs(400, Enumerable.Range(0, 190).Select(pair => (2 * pair, 2 * pair + 1)));
        Matching improved = Improver.Improve(points, start, new MatchingContext { Rules = rules });
        Assert.Equal(190, Matching.FromPairs(400, improved.Pairs).Pairs.Count());
        Assert.Null(CertificateChecker.FaultUnder(points, rules, improved));
        Assert.InRange(improved.Length(points), 0, start.Length(points) / 2);
    }
}
