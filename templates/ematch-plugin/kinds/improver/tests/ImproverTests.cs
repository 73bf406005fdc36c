using EuclideanMatching.Testing;
using Microsoft.Extensions.Logging.Abstractions;

namespace MyPlugin.Tests;

public sealed class ImproverTests
{
    private readonly SwapImprover improver = new(new SwapSettings(), NullLogger<SwapImprover>.Instance);

    [Fact]
    public void KeepsTheContract() => ComponentContract.CheckImprover(improver);

    [Fact]
    public Task KeepsItsPairs() => Verify(ComponentSnapshot.OfImprover(improver));
}
