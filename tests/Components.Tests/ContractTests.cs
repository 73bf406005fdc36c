using EuclideanMatching.Partitioners;
using EuclideanMatching.Plugins;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Components.Tests;

/// <summary>Every component that ships, through the kit that plugin authors get.</summary>
public sealed class ContractTests
{
    private static readonly Dictionary<string, ICellPartitioner> Partitioners = new()
    {
        ["serpentine-grid"] = new SerpentineGridPartitioner(new() { PointsPerCell = 16 }),
        ["whole"] = new WholePartitioner(),
        ["none"] = new NonePartitioner(),
        ["kd-tree"] = new KdTreePartitioner(new() { PointsPerCell = 16 }),
    };

    private static readonly Dictionary<string, IFinisher> Finishers = new()
    {
        ["strip"] = new StripFinisher(),
        ["greedy"] = new GreedyFinisher(),
        ["rectangle"] = new RectangleFinisher(),
        ["hilbert"] = new HilbertFinisher(),
    };

    public static TheoryData<string> PartitionerNames => [.. Partitioners.Keys];

    public static TheoryData<string> FinisherNames => [.. Finishers.Keys];

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(PartitionerNames))]
    public Task Partitioner(string name)
    {
        ComponentContract.CheckPartitioner(Partitioners[name]);
        return Snapshot(name, ComponentSnapshot.OfPartitioner(Partitioners[name]));
    }

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(FinisherNames))]
    public Task Finisher(string name)
    {
        ComponentContract.CheckFinisher(Finishers[name]);
        return Snapshot(name, ComponentSnapshot.OfFinisher(Finishers[name]));
    }

    [Fact]
    public Task SubsetDp()
    {
        ComponentContract.CheckMatcher(new SubsetDpMatcher(), maxPoints: 18);
        return Snapshot("subset-dp", ComponentSnapshot.OfMatcher(new SubsetDpMatcher()));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public Task TwoSwap()
    {
        ComponentContract.CheckImprover(new TwoSwapImprover(new()));
        return Snapshot("two-swap", ComponentSnapshot.OfImprover(new TwoSwapImprover(new())));
    }

    [Fact]
    public void Blossom() => ComponentContract.CheckMatcher(new BlossomMatcher(), maxPoints: 600);

    [Fact]
    public void The_exact_finisher() => ComponentContract.CheckFinisher(new ExactFinisher(), maxPoints: 13);

    /// <summary>The kit lets a component refuse these. Those that ship must not.</summary>
    [Fact]
    public void None_refuses_another_dimension_or_the_sphere()
    {
        double[] numbers = [.. Enumerable.Range(0, 550).Select(at => at * at % 89.0)];
        PointSet[] inputs = [new(numbers[..11], 1), new(numbers, 50), PointSet.FromLatitudeLongitude(numbers.AsSpan(0, 22))];
        IEnumerable<Solver> solvers =
            from partitioner in Partitioners.Values
            from matcher in new IExactMatcher[] { new BlossomMatcher(), new SubsetDpMatcher() }
            from finisher in Finishers.Values.Append(new ExactFinisher())
            select new Solver(partitioner, matcher, finisher, new TwoSwapImprover(new()));

        Assert.All(solvers, solver => Assert.All(inputs, points => Assert.Equal(5, solver.Solve(points).Matching.Pairs.Count())));
    }

    private static Task Snapshot(string name, string text) => Verify(text).UseDirectory("Snapshots").UseFileName(name);
}
