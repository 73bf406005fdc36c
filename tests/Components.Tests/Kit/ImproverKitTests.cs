namespace EuclideanMatching.Components.Tests;

[Trait("Category", "Slow")]
public sealed class ImproverKitTests
{
    [Fact]
    public void An_improver_that_keeps_the_rules_passes() =>
        Assert.Null(Record.Exception(() => ComponentContract.CheckImprover(new Swapper(rules => rules), maxPoints: 20)));

    [Fact]
    public void One_that_overlooks_forced_pairs_is_caught() =>
        AssertCaught(new Swapper(rules => rules with { Forced = default }), "are a forced pair", "Forced = new[] { (0, ");

    [Fact]
    public void One_that_overlooks_strata_is_caught() =>
        AssertCaught(new Swapper(rules => rules with { Within = default }), "different strata", "Within = new[] {");

    [Fact]
    public void One_that_lengthens_is_caught() =>
        AssertCaught(new Swapper(rules => rules, sign: -1), "which is more than", "Matching.FromPairs(");

    [Fact]
    public void The_snapshot_shows_the_start_and_changes_with_the_pairs()
    {
        string idle = ComponentSnapshot.OfImprover(new Swapper(rules => rules, sign: 0), 100);
        string strip = ComponentSnapshot.OfFinisher(new Solvers.StripFinisher(), 100);

        Assert.Equal(System.Text.RegularExpressions.Regex.Replace(strip, "length ([0-9.]+)", "from $1 to length $1"), idle);
        Assert.NotEqual(idle, ComponentSnapshot.OfImprover(new Swapper(rules => rules), 100));
    }

    private static void AssertCaught(IImprover improver, string fault, string code)
    {
        string message = Assert.Throws<ContractViolationException>(() => ComponentContract.CheckImprover(improver, 20)).Message;
        Assert.Contains(fault, message);
        Assert.Contains(code, message);
    }

    /// <summary>One pass of exchanges between two pairs, under the rules as it reads them.</summary>
    private sealed class Swapper(Func<PairingRules, PairingRules> read, int sign = 1) : IImprover
    {
        public Matching Improve(PointSet points, Matching matching, MatchingContext context)
        {
            PairingRules rules = read(context.Rules);
            (int A, int B)[] forced = rules.Forced.ToArray(), pairs = [.. matching.Pairs.Except(forced)];
            for (int one = 0; one < pairs.Length; one++)
            {
                for (int other = 0; other < one; other++)
                {
                    ((int a, int b), (int c, int d)) = (pairs[one], pairs[other]);
                    double gain = points.Distance(a, b) + points.Distance(c, d) - (points.Distance(a, c) + points.Distance(b, d));
                    if (sign * gain > 0 && rules.Allows(points, a, c) && rules.Allows(points, b, d))
                        (pairs[one], pairs[other]) = ((a, c), (b, d));
                }
            }
            return Matching.FromPairs(points.Count, [.. pairs, .. forced]);
        }
    }
}
