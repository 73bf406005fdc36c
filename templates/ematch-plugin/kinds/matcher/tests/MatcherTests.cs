using EuclideanMatching;
using EuclideanMatching.Testing;

namespace MyPlugin.Tests;

public sealed class MatcherTests
{
    private readonly SearchMatcher matcher =
        new(new SearchSettings(), MatchingEngine.Default.GetMatcher("blossom", new Dictionary<string, string>()));

    [Fact]
    public void KeepsTheContract() => ComponentContract.CheckMatcher(matcher, maxPoints: 13);

    [Fact]
    public Task KeepsItsPairs() => Verify(ComponentSnapshot.OfMatcher(matcher, pointCount: 8));
}
