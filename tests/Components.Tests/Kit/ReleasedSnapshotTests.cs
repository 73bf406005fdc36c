using EuclideanMatching.Partitioners;
using EuclideanMatching.Plugins;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Components.Tests;

/// <summary>Snapshots that were approved with the release still pass. Unlike Verify's, these cannot be approved anew.</summary>
public sealed class ReleasedSnapshotTests
{
    [Fact]
    public void Of_a_partitioner() => Assert.Equal(
        Released("serpentine-grid"),
        ComponentSnapshot.OfPartitioner(new SerpentineGridPartitioner(new() { PointsPerCell = 16 })));

    [Fact]
    public void Of_a_matcher() => Assert.Equal(Released("subset-dp"), ComponentSnapshot.OfMatcher(new SubsetDpMatcher()));

    [Fact]
    public void Of_a_finisher() => Assert.Equal(Released("strip"), ComponentSnapshot.OfFinisher(new StripFinisher()));

    private static string Released(string component) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Released", "snapshots", $"{component}.txt"));
}
