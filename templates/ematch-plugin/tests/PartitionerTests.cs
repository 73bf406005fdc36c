using EuclideanMatching.Testing;

namespace MyPlugin.Tests;

public sealed class PartitionerTests
{
    private readonly TilePartitioner partitioner = new(new TileSettings { PointsPerCell = 16 });

    [Fact]
    public void KeepsTheContract() => ComponentContract.CheckPartitioner(partitioner);

    [Fact]
    public Task KeepsItsCells() => Verify(ComponentSnapshot.OfPartitioner(partitioner));
}
