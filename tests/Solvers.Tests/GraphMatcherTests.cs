namespace EuclideanMatching.Solvers.Tests;

public class GraphMatcherTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(-2, 2)]
    [InlineData(-1000, 1000)]
    [InlineData(-(1L << 48), 1L << 48)]
    public void Random_graphs_reach_the_brute_force_optimum(long cheapest, long dearest)
    {
        var random = new Random(1);
        int matched = 0, refused = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            int count = random.Next(15);
            (int A, int B, long Cost)[] edges = [.. Enumerable.Range(0, random.Next(5 * count + 1))
                .Select(_ => (random.Next(count), random.Next(count), random.NextInt64(cheapest, dearest + 1)))];
            var costs = new double?[count, count];
            foreach ((int a, int b, long cost) in edges.OrderByDescending(edge => edge.Cost))
                costs[a, b] = costs[b, a] = cost;

            int[]? chosen = GraphMatcher.FindPerfectMatching(count, edges);

            Assert.Equal(
                Oracles.BruteForce(count, (a, b) => costs[a, b], mayLeaveOneOut: false), chosen?.Sum(at => edges[at].Cost));
            if (chosen is not null)
                Assert.Equal(Enumerable.Range(0, count), chosen.SelectMany(at => new[] { edges[at].A, edges[at].B }).Order());
            (matched, refused) = chosen is null ? (matched, refused + 1) : (matched + 1, refused);
        }
        Assert.True(matched > 300 && refused > 300);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_planted_optimum_is_found_in_a_large_graph()
    {
        // No edge costs less than its ends' potentials, so a perfect matching that costs just their sum is optimal.
        const int Count = 20_000;
        var random = new Random(2);
        long[] potentials = [.. Enumerable.Range(0, Count).Select(_ => random.NextInt64(-1000, 1000))];
        (int A, int B, long Cost)[] edges = [.. Enumerable.Range(0, 4 * Count)
            .Select(at => at < Count / 2
                ? (A: 2 * at, B: 2 * at + 1, Extra: 0) : (A: random.Next(Count), B: random.Next(Count), Extra: random.Next(30)))
            .Select(edge => (edge.A, edge.B, potentials[edge.A] + potentials[edge.B] + edge.Extra))];

        Assert.Equal(potentials.Sum(), GraphMatcher.FindPerfectMatching(Count, edges)!.Sum(at => edges[at].Cost));
    }

    [Fact]
    public void Duals_that_outgrow_64_bits_are_an_error_not_a_wrong_answer()
    {
        // Along a path the only perfect matching takes the dear edges, and each pair pushes the duals further apart.
        (int, int, long)[] path =
            [.. Enumerable.Range(0, 1999).Select(at => (at, at + 1, at % 2 == 0 ? GraphMatcher.MaxCost : -GraphMatcher.MaxCost))];

        Assert.Equal([0, 2, 4, 6, 8], GraphMatcher.FindPerfectMatching(10, path[..9])!);
        Assert.Throws<OverflowException>(() => GraphMatcher.FindPerfectMatching(2000, path));
    }

    [Theory]
    [InlineData(0, 2, 1, "Edge 1 joins 0 and 2")]
    [InlineData(-1, 1, 1, "Edge 1 joins -1 and 1")]
    [InlineData(0, 1, long.MinValue, "The cost of edge 1")]
    public void A_bad_edge_is_named(int a, int b, long cost, string message) =>
        Assert.StartsWith(message,
            Assert.Throws<ArgumentException>(() => GraphMatcher.FindPerfectMatching(2, [(0, 1, 1), (a, b, cost)])).Message);
}
