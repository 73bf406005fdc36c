using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Tests;

public class DualRepairTests
{
    private const int Count = 12;

    [Fact]
    public void Lowering_takes_from_the_outermost_sets_first()
    {
        int insideBlossoms = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            using var graph = SmallGraph.Random(random, Count);
            graph.Solve();
            int vertex = random.Next(Count), amount = random.Next(1, 50);
            long[,] expected = graph.SharedDuals(), before = graph.SharedDuals();
            // Of the sets around the vertex, those that also hold a and b are the outermost.
            for (int a = 0; a < Count; a++)
            {
                for (int b = 0; b < Count; b++)
                    expected[a, b] -= Math.Min(Taken(a), Taken(b));
            }
            insideBlossoms += Enumerable.Range(0, Count).Any(other => other != vertex && Taken(other) > 0) ? 1 : 0;

            new DualRepair(graph.State, graph.Whole, graph.Arena).Lower(vertex, amount);

            Assert.Equal(expected.Cast<long>(), graph.SharedDuals().Cast<long>());
            Assert.Equal(2, graph.Mates().Count(mate => mate < 0));
            Invariants.AssertBetweenSearches(graph.State, graph.Whole);

            long Taken(int other) => other == vertex ? amount : Math.Min(amount, before[vertex, other]);
        }
        Assert.True(insideBlossoms > 50);
    }

    [Fact]
    public void A_violated_edge_frees_few_vertices_and_the_search_goes_on_to_the_new_optimum()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            using var graph = SmallGraph.Random(random, Count);
            graph.Solve();
            long[,] before = graph.SharedDuals();
            int a = random.Next(Count), b = (a + random.Next(1, Count)) % Count;
            var edge = new CostedEdge(a, b, (before[a, a] + before[b, b] - 2 * before[a, b] - random.Next(1, 40)) & ~1);
            graph.Add([edge]);
            graph.State.NoteNewEdge(edge);

            new DualRepair(graph.State, graph.Whole, graph.Arena).MakeFeasible(edge);

            long[,] after = graph.SharedDuals();
            Assert.All(graph.Edges, each =>
                Assert.True(each.Cost >= after[each.From, each.From] + after[each.To, each.To] - 2 * after[each.From, each.To]));
            Assert.InRange(graph.Mates().Count(mate => mate < 0), 2, 4);
            graph.Solve();
            var costs = new double?[Count, Count];
            foreach ((int from, int to, long cost) in graph.Edges.OrderByDescending(each => each.Cost))
                costs[from, to] = costs[to, from] = cost;
            Assert.Equal(
                Oracles.BruteForce(Count, (one, other) => costs[one, other], mayLeaveOneOut: false),
                graph.Mates().Select((mate, vertex) => costs[vertex, mate]).Sum() / 2);
        }
    }
}
