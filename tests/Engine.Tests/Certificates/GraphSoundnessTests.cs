using EuclideanMatching.Solvers;

namespace EuclideanMatching.Engine.Tests.Certificates;

/// <summary>A true proof is offered for a changed problem. If it is accepted, trying all matchings must bear it out.</summary>
public class GraphSoundnessTests
{
    /// <summary>Sums of these are exact as decimals.</summary>
    private static readonly double[] Costs = [-3, -0.25, 0, 1, 1, 2, 2.5, 7, 1e20, -1e20];

    [Fact]
    public void What_is_accepted_is_optimal()
    {
        var random = new Random(15);
        (int accepted, int rejected) = (0, 0);
        for (int trial = 0; trial < 1500; trial++)
        {
            int count = random.Next(2, 9), kinds = random.Next(7, Costs.Length + 1);
            var objective = (GraphObjective)random.GetItems([0, 0, 2, 3], 1)[0];
            (int, int, double)[] edges = [.. Enumerable.Range(0, random.Next(1, 3 * count)).Select(_ => RandomEdge())];
            PairingRules rules = RandomRules();
            var options = new GraphOptions { Objective = objective, Rules = rules, Threads = 1 };
            GraphMatching<int> result = GraphMatcher.Match(CostGraph.FromEdges(count, edges), options);
            for (int change = 0; change < 6; change++)
            {
                CostGraph graph = CostGraph.FromEdges(count, change is 0 or 1 ? edges : [.. edges, RandomEdge()]);
                PairingRules asked = change % 2 == 0 ? rules : RandomRules();
                CertificateVerdict verdict =
                    CertificateChecker.CheckGraph(graph, objective, asked, result.Matching, result.Matching.Certificate!);
                Assert.True(change > 0 || verdict.Accepted == result.IsOptimal, $"Trial {trial}: {verdict.Reason}");
                (accepted, rejected) = verdict.Accepted ? (accepted + 1, rejected) : (accepted, rejected + 1);
                if (!verdict.Accepted)
                    continue;
                var scores = new Scores(graph, objective, asked);
                (int Unpaired, decimal Cost) best = scores.Best(0, asked.PairLimit(count)), own = scores.Of(result.Matching);
                Assert.Equal(best.Unpaired, own.Unpaired);
                Assert.True(own.Cost - best.Cost <= (decimal)verdict.RoundingBound, $"Trial {trial}");
            }

            (int, int, double) RandomEdge() => (random.Next(count), random.Next(count), Costs[random.Next(kinds)]);

            PairingRules RandomRules() => (objective == GraphObjective.LeastCost ? random.Next(5) : 0) switch
            {
                1 => new() { MaxPairs = random.Next(4) },
                2 => new() { LeaveOutCost = random.Next(9) / 2.0 },
                3 => new() { MaxDistance = random.Next(4), Forbidden = new[] { (0, random.Next(1, count)) } },
                _ => PairingRules.None,
            };
        }
        Assert.True(accepted > 3000 && rejected > 1000, $"{accepted} accepted, {rejected} rejected");
    }

    /// <summary>Lower is better. Unpaired vertices count in the first part only if the most pairs come first.</summary>
    private sealed class Scores(CostGraph graph, GraphObjective objective, PairingRules rules)
    {
        private readonly (int Unpaired, decimal Cost) lone =
            (objective == GraphObjective.GreatestWeight ? 0 : rules.LeaveOutCost) is double cost ? (0, (decimal)cost) : (1, 0);

        public (int, decimal) Of(Matching matching)
        {
            int unpaired = matching.Mates.Count(Matching.Unmatched);
            return (unpaired * lone.Unpaired, unpaired * lone.Cost + matching.Pairs.Sum(pair => Cost(pair.A, pair.B)!.Value));
        }

        public (int Unpaired, decimal Cost) Best(int taken, int pairsLeft)
        {
            int first = int.TrailingZeroCount(~taken);
            if (first == graph.VertexCount)
                return (0, 0);
            (int Unpaired, decimal Cost) rest = Best(taken |= 1 << first, pairsLeft);
            (int, decimal) best = (rest.Unpaired + lone.Unpaired, rest.Cost + lone.Cost);
            for (int mate = first + 1; mate < graph.VertexCount && pairsLeft > 0; mate++)
            {
                if ((taken >> mate & 1) != 0 || Cost(first, mate) is not decimal cost)
                    continue;
                rest = Best(taken | 1 << mate, pairsLeft - 1);
                if ((rest.Unpaired, rest.Cost + cost).CompareTo(best) < 0)
                    best = (rest.Unpaired, rest.Cost + cost);
            }
            return best;
        }

        private decimal? Cost(int a, int b) => graph.Cost(a, b, objective) is double cost && rules.Allows(a, b, cost)
            ? (decimal)(objective >= GraphObjective.GreatestWeight ? -cost : cost)
            : null;
    }
}
