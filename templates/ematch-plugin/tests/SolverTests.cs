using EuclideanMatching.Testing;

namespace MyPlugin.Tests;

public sealed class SolverTests
{
    [Fact]
    public Task KeepsItsPairs() => Verify(SolverSnapshot.OfConfigured(
        "my-plugin",
        CurrentFile.Relative("../ematch.json"),
        CurrentFile.Relative("../instances"),
        typeof(TilePartitioner).Assembly));
}
