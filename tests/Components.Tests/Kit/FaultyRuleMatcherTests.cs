using EuclideanMatching.Solvers;

namespace EuclideanMatching.Components.Tests;

/// <summary>The kit must catch a matcher that misreads a rule, and show the rules.</summary>
public sealed class FaultyRuleMatcherTests
{
    [Fact]
    public void Sides_that_are_ignored() => AssertCaught("breaks a rule", rules => rules with { Between = default });

    [Fact]
    public void Too_few_pairs() => AssertCaught("makes 0 pairs", rules => rules with { MaxPairs = 0 });

    [Fact]
    public void A_cost_that_is_ignored() => AssertCaught("has the total", rules => rules with { LeaveOutCost = null });

    private static void AssertCaught(string fault, Func<PairingRules, PairingRules> misread)
    {
        string message = Assert.Throws<ContractViolationException>(
            () => ComponentContract.CheckMatcher(new Misreader(misread), maxPoints: 5)).Message;
        Assert.Contains(fault, message, StringComparison.Ordinal);
        Assert.Contains("new PairingRules { ", message, StringComparison.Ordinal);
    }

    private sealed class Misreader(Func<PairingRules, PairingRules> misread) : IRuleMatcher
    {
        private readonly BlossomMatcher blossom = new();

        public Matching Match(PointSet points, MatchingContext context) => blossom.Match(points, context);

        public Matching MatchUnder(PointSet points, PairingRules rules, MatchingContext context) =>
            new(blossom.MatchUnder(points, misread(rules), context).Mates.ToArray());
    }
}
