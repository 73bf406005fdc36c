using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Tests;

public unsafe class NestingTests
{
    private const int Count = 24;

    [Fact]
    public void Random_merges_and_splits_agree_with_a_tree_of_objects()
    {
        int deepest = 0;
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            using var graph = SmallGraph.Random(random, Count);
            List<Model> tops = [.. graph.Radii().Select((radius, vertex) => new Model([vertex], [], []) { Dual = radius })];
            for (int step = 0; step < 40; step++)
            {
                Model chosen = tops[random.Next(tops.Count)];
                if (tops.Count >= 5 && random.Next(3) > 0)
                    Merge(graph, tops, random);
                else if (chosen.Children.Length > 0)
                    Split(graph, tops, chosen, chosen.Members[random.Next(chosen.Members.Length)]);
                Raise(graph, tops[random.Next(tops.Count)], random.Next(5));
                AssertSame(graph, tops);
                deepest = Math.Max(deepest, tops.Max(top => top.Depth));
            }
        }
        Assert.True(deepest >= 4);
    }

    private static void Raise(SmallGraph graph, Model node, long amount)
    {
        graph.State.Vertices[graph.State.Top(node.Members[0])].Level += amount;
        node.Dual += amount;
    }

    private static void Merge(SmallGraph graph, List<Model> tops, Random random)
    {
        Model[] children = [.. tops.OrderBy(_ => random.Next()).Take(3 + 2 * random.Next(2))];
        Link[] links = [.. children.Select((child, at) => new Link(AnyOf(child), AnyOf(children[(at + 1) % children.Length])))];
        var cycle = new ArenaList<Link>(graph.Arena);
        foreach (Link link in links)
            cycle.Add(link);

        int heavy = Nesting.HeavyPosition(graph.State, cycle);
        Nesting.Merge(graph.State, cycle, heavy);

        Assert.Equal(children.Max(child => child.Members.Length), children[heavy].Members.Length);
        tops.RemoveAll(children.Contains);
        tops.Add(new Model([.. children.SelectMany(child => child.Members)], children, links));
        // As a scan would, so that a later split has borders to find again.
        foreach (int member in tops[^1].Members.Except(Border(graph, tops[^1])))
            graph.State.Unwatch(member);

        int AnyOf(Model node) => node.Members[random.Next(node.Members.Length)];
    }

    private static void Split(SmallGraph graph, List<Model> tops, Model blossom, int baseVertex)
    {
        MatchingState state = graph.State;
        Raise(graph, blossom, -blossom.Dual);
        Link mate = state.Nodes[state.Top(baseVertex)].Mate = Link.ToWall(baseVertex, 99);
        var cycle = new ArenaList<Link>(graph.Arena);

        int position = Nesting.Split(state, graph.Whole, state.Top(baseVertex), baseVertex, ref cycle);

        tops.Remove(blossom);
        tops.AddRange(blossom.Children);
        int length = blossom.Links.Length, first = Array.FindIndex(blossom.Children, child => child.Members.Contains(baseVertex));
        Assert.Equal(length, cycle.Count);
        Assert.Equal(mate, state.Nodes[state.Top(baseVertex)].Mate);
        for (int step = 0; step < length; step++)
        {
            Link link = blossom.Links[(first + step) % length];
            Assert.Equal(link, cycle[(position + step) % length]);
            if (step % 2 == 1)
                Assert.Equal((link, link.Reversed), (state.Nodes[state.Top(link.From)].Mate, state.Nodes[state.Top(link.To)].Mate));
        }
    }

    private static void AssertSame(SmallGraph graph, List<Model> tops)
    {
        MatchingState state = graph.State;
        var shared = new long[Count, Count];
        foreach (Model top in tops)
        {
            top.AddDuals(shared);
            int node = state.Top(top.Members[0]);
            Assert.Equal(top.Members.Order(), Enumerable.Range(0, Count).Where(vertex => state.Top(vertex) == node));
            Assert.Equal(top.Members.Length, state.Nodes[node].Size);
            var watched = new List<int>();
            for (int vertex = state.Nodes[node].FirstWatched; vertex >= 0; vertex = state.Vertices[vertex].NextWatched)
                watched.Add(vertex);
            Assert.Empty(Border(graph, top).Except(watched));
            Assert.Empty(watched.Except(top.Members));
        }
        Assert.True(shared.Cast<long>().SequenceEqual(graph.SharedDuals().Cast<long>()));
    }

    private static IEnumerable<int> Border(SmallGraph graph, Model node) => graph.Edges
        .Where(edge => node.Members.Contains(edge.From) != node.Members.Contains(edge.To))
        .SelectMany(edge => new[] { edge.From, edge.To }).Intersect(node.Members);

    private sealed record Model(int[] Members, Model[] Children, Link[] Links)
    {
        public long Dual { get; set; }

        public int Depth => Children.Length == 0 ? 0 : 1 + Children.Max(child => child.Depth);

        public void AddDuals(long[,] shared)
        {
            foreach (int a in Members)
            {
                foreach (int b in Members)
                    shared[a, b] += Dual;
            }
            foreach (Model child in Children)
                child.AddDuals(shared);
        }
    }
}
