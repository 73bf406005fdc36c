using EuclideanMatching.Testing;

namespace MyPlugin.Tests;

public sealed class FinisherTests
{
    private readonly SweepFinisher finisher = new();

    [Fact]
    public void KeepsTheContract() => ComponentContract.CheckFinisher(finisher);

    [Fact]
    public Task KeepsItsPairs() => Verify(ComponentSnapshot.OfFinisher(finisher));
}
