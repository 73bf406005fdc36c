namespace EuclideanMatching.Components.Tests;

public sealed class RefusalTests
{
    [Fact]
    public void A_component_for_the_plane_alone_passes_and_its_snapshot_shows_what_it_refuses()
    {
        var planar = new Picky(points => points.Dimensions != 2);

        ComponentContract.CheckImprover(planar, maxPoints: 5);
        string[] lines = ComponentSnapshot.OfImprover(planar, 20).Split('\n');

        Assert.Equal(
            ["cube3:20        refused", "normal8:20      refused", "sphere:20       refused"],
            lines.Except(ComponentSnapshot.OfImprover(new Picky(_ => false), 20).Split('\n')));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void To_refuse_the_plane_is_a_fault(int fromCount)
    {
        var picky = new Picky(points => points.Count >= fromCount);

        Assert.Contains("only points that are not in the plane", Violation(picky));
        Assert.Throws<InvalidInputException>(() => ComponentSnapshot.OfImprover(picky, 20));
    }

    [Fact]
    public void A_refusal_that_does_not_repeat_is_a_fault()
    {
        int calls = 0;

        Assert.Contains("on every call", Violation(new Picky(points => points.Dimensions == 8 && calls++ == 0)));
    }

    [Fact]
    public void Another_exception_is_no_refusal()
    {
        var crashing = new Picky(points => points.Dimensions == 2 ? false : throw new NotSupportedException());

        Assert.Contains("NotSupportedException", Violation(crashing));
        Assert.Throws<ComponentException>(() => ComponentSnapshot.OfImprover(crashing, 20));
    }

    private static string Violation(IImprover improver) =>
        Assert.Throws<ContractViolationException>(() => ComponentContract.CheckImprover(improver, maxPoints: 5)).Message;

    private sealed class Picky(Func<PointSet, bool> refuses) : IImprover
    {
        public Matching Improve(PointSet points, Matching matching, MatchingContext context) =>
            refuses(points) ? throw new InvalidInputException("Not these.") : matching;
    }
}
