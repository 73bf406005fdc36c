using EuclideanMatching.Plugins;
using static EuclideanMatching.Components.Tests.Inputs;

namespace EuclideanMatching.Components.Tests;

public sealed class PluginTests
{
    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(Inputs))]
    public void Kd_tree_cells_have_equal_counts_and_lie_in_their_boxes(string kind)
    {
        PointSet points = Make(kind, 2001);
        Partition partition = new KdTreePartitioner(new() { PointsPerCell = 50 }).Partition(points, Context);
        Assert.All(partition.Sizes(), size => Assert.InRange(size, 47, 50));
        Assert.Single(partition.Sizes(), int.IsOddInteger);
        PartitionAssert.BoxesHoldEveryPoint(partition, points);
    }

    [Fact]
    public void Rectangle_pairs_within_halves_and_then_their_leftovers()
    {
        // Points 2 and 3 are the leftovers of the two halves.
        PointSet points = Plane(0, 0, 1, 0, 2.1, 0, 4.1, 0, 7, 1, 8, 1);
        Assert.Equal([(0, 1), (2, 3), (4, 5)], new RectangleFinisher().Finish(points, Context).Pairs);
    }

    [Fact]
    public void Rectangle_keeps_to_its_halves_even_where_that_is_longer() =>
        Assert.Equal([(0, 1), (2, 3)], new RectangleFinisher().Finish(Plane(0, 0, 3.9, 7, 4.1, 7, 8, 0), Context).Pairs);

    [Fact]
    public void Rectangle_survives_points_that_close_in_on_one_spot()
    {
        var points = new PointSet([.. Enumerable.Range(-1000, 1800).Select(power => Math.ScaleB(1, power))], 1);
        Assert.Equal(900, new RectangleFinisher().Finish(points, Context).Pairs.Count());
    }

    [Theory]
    [InlineData(64, 1)]
    [InlineData(32, 2)]
    [InlineData(8, 3)]
    [InlineData(4, 5)]
    public void Hilbert_steps_only_between_neighbours_of_a_lattice(int side, int dimensions)
    {
        PointSet lattice = FullLattice(side, dimensions);
        Assert.Equal(lattice.Count / 2, new HilbertFinisher().Finish(lattice, Context).Length(lattice));

        // Twins for the curve's two ends make the pairs its other steps: those from one quadrant to the next.
        PointSet twinned = lattice.Subset([0, .. Enumerable.Range(0, lattice.Count), side - 1]);
        Assert.Equal(lattice.Count / 2 - 1, new HilbertFinisher().Finish(twinned, Context).Length(twinned));
    }

    [Fact]
    public void Hilbert_takes_more_axes_than_its_key_has_bits() =>
        Assert.Equal(25, new HilbertFinisher().Finish(Uniform(50, 300), Context).Pairs.Count());

    [Fact]
    public void Subset_dp_solves_its_largest_cell()
    {
        var points = new PointSet(
            [.. Enumerable.Range(0, SubsetDpMatcher.MaxPoints).Select(at => at * 7.0 % SubsetDpMatcher.MaxPoints)], 1);
        Assert.Equal(SubsetDpMatcher.MaxPoints / 2, new SubsetDpMatcher().Match(points, Context).Length(points));
    }

    [Fact]
    public void Subset_dp_refuses_a_larger_cell() => Assert.StartsWith(
        "A cell has 27 points, but subset-dp takes at most 26. Make the cells smaller",
        Assert.Throws<InvalidInputException>(() => new SubsetDpMatcher().Match(Make("uniform", 27), Context)).Message);
}
