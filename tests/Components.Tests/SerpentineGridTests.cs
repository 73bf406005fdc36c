using EuclideanMatching.Partitioners;
using static EuclideanMatching.Components.Tests.Inputs;

namespace EuclideanMatching.Components.Tests;

public sealed class SerpentineGridTests
{
    [Fact]
    public void Cells_go_up_one_column_and_down_the_next()
    {
        Partition partition = Cut(FullLattice(3, 2), 1);
        Assert.Equal(
            [0, 3, 6, 7, 4, 1, 2, 5, 8], Enumerable.Range(0, 9).Select(cell => Assert.Single(partition[cell].ToArray())));
    }

    [Fact]
    public void The_grid_covers_the_bounding_square() =>
        Assert.Equal([0, 0, 4, 4, 0, 4, 4, 8, 4, 4, 8, 8, 4, 0, 8, 4], Cut(Plane(0, 0, 8, 1, 3, 1, 5, 0), 1).Boxes.ToArray());

    [Theory]
    [InlineData(0, null, 1)]
    [InlineData(100_000, null, 10)]
    [InlineData(100_000, 256, 20)]
    [InlineData(1_500_000, null, 35)]
    [InlineData(100, int.MaxValue, 1)]
    public void The_plane_gets_k_by_k_cells(int count, int? pointsPerCell, int k) =>
        Assert.Equal(k * k, Cut(Make("uniform", count), pointsPerCell).CellCount);

    [Theory]
    [InlineData(7, 1)]
    [InlineData(4, 3)]
    [InlineData(3, 4)]
    [InlineData(2, 8)]
    public void Each_cell_touches_the_next(int side, int dimensions)
    {
        PointSet points = FullLattice(side, dimensions);
        Partition partition = Cut(points, 1);
        Assert.Equal(Enumerable.Repeat(1, points.Count), partition.Sizes());
        Assert.All(Enumerable.Range(1, points.Count - 1), cell =>
            Assert.Equal(1, points.Distance(partition[cell - 1][0], partition[cell][0])));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(50)]
    public void A_cell_holds_about_w_points_in_any_dimension(int dimensions) =>
        Assert.All(Cut(Uniform(20_000, dimensions), 200).Sizes(), size => Assert.InRange(size, 100, 400));

    [Fact]
    public void Cells_of_bell_shaped_covariates_hold_about_w_points() =>
        Assert.All(Cut(Make("normal8", 100_000), 100).Sizes(), size => Assert.InRange(size, 50, 200));

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(Inputs))]
    public void Every_point_is_in_the_box_of_its_cell(string kind) =>
        PartitionAssert.BoxesHoldEveryPoint(Cut(Make(kind, 1001), 10), Make(kind, 1001));

    private static Partition Cut(PointSet points, int? pointsPerCell) =>
        new SerpentineGridPartitioner(new() { PointsPerCell = pointsPerCell }).Partition(points, Context);
}
