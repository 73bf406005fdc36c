using static EuclideanMatching.Studies.Tests.Made;

namespace EuclideanMatching.Studies.Tests;

public sealed class VerifyTests
{
    private static readonly Study Sample = Of(Numbers("x", 0, 1, 10, 12, 30, 33, double.NaN)) with
    {
        Between = Letters("side", "tctctcc"),
    };

    [Fact]
    public void Stored_pairs_are_proven_only_with_their_certificate()
    {
        StudyResult result = Sample.Pair();
        Assert.True(Sample.Verify(result.Partners(), result.Matching.Certificate).Result!.IsOptimal);
        Assert.False(Sample.Verify(result.Partners()).Result!.IsOptimal);
        Assert.Matches("rows 'r.' and 'r.'", Sample.Verify([3, 2, 1, 0, 5, 4, -1], result.Matching.Certificate).Reason);
    }

    [Theory]
    [InlineData("not 7", 1, 0)]
    [InlineData("no other row", 9, 0, 3, 2, 5, 4, -1)]
    [InlineData("not the other way round", 1, 2, 3, 2, 5, 4, -1)]
    [InlineData("'r7' takes no part (missing x)", 6, -1, 3, 2, 5, 4, 0)]
    [InlineData("agree in 'side'", 2, 3, 0, 1, 5, 4, -1)]
    [InlineData("allow 3 pairs", -1, -1, 3, 2, 5, 4, -1)]
    public void Wrong_pairs_are_rejected(string words, params int[] partners) =>
        Assert.Contains(words, Sample.Verify(partners).Reason);

    [Fact]
    public void Points_are_measured_as_they_are_and_rules_go_by_row()
    {
        var study = new Study
        {
            Ids = Ids(7),
            Points = new PointSet([0, 1, 3, 4, 20, 90, 0], 1),
            Excluded = new Dictionary<int, string> { [6] = "no place" },
            Rules = new() { Forbidden = new[] { (0, 1), (2, 6), (1, 2) }, Forced = new[] { (5, 4) } },
        };
        StudyResult result = study.Pair();
        Assert.Equal([2, 3, 0, 1, 5, 4, -1], result.Partners());
        Assert.Equal(76, result.Length);
        Assert.Null(study.Verify(result.Partners(), result.Matching.Certificate).Reason);
    }
}
