using static EuclideanMatching.Engine.Tests.Certificates.RuledProof;
using static EuclideanMatching.UnpairedReason;

namespace EuclideanMatching.Engine.Tests.Certificates;

public class UnpairedPointsTests
{
    [Fact]
    public void Each_reason_is_given()
    {
        Assert.Equal([OddCount], Reasons(PairingRules.None, 0, 1, 5));
        Assert.Equal([NoAllowedPartner], Reasons(new() { Within = new[] { 0, 0, 1 } }, 0, 1, 5));
        Assert.Equal([PartnersTaken, NoAllowedPartner], Reasons(new() { MaxDistance = 4 }, 0, 1, 5, 20));
        Assert.Equal([TooFewOnOtherSide], Reasons(new() { Between = new[] { 0, 1, 1 } }, 0, 1, 5));
        Assert.Equal([LeftOutByChoice, LeftOutByChoice], Reasons(new() { MaxPairs = 1 }, 0, 1, 5, 20));
        Assert.Equal([LeftOutByChoice, NoAllowedPartner], Reasons(new() { LeaveOutCost = 1, MaxDistance = 4 }, 0, 1, 5, 20));

        static IEnumerable<UnpairedReason> Reasons(PairingRules rules, params double[] places) =>
            UnpairedPoints.Explain(Line(places), rules, Matching.FromPairs(places.Length, [(0, 1)]))
                .Select(point => point.Reason);
    }

    [Fact]
    public void Points_without_a_partner_are_those_that_all_pairs_give()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            PointSet points = RandomPoints(random, 150);
            PairingRules rules = RandomRules(random, points);
            int[] all = [.. Enumerable.Range(0, points.Count)];
            Assert.Equal(
                all.Select(a => new UnpairedPoint(
                    a, all.Any(b => rules.Allows(points, a, b)) ? LeftOutByChoice : NoAllowedPartner)),
                UnpairedPoints.Explain(points, rules, Matching.FromPairs(points.Count, []), threads: 2));
        }
    }
}
