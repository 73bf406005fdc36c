using static EuclideanMatching.Studies.Tests.Made;

namespace EuclideanMatching.Studies.Tests;

public sealed class BalanceTests
{
    [Fact]
    public void Sides_have_the_figures_worked_out_by_hand()
    {
        // The side 'a' is 1, 5, 9 and the side 'b' is 2, 6, 10, 22: the variances are 16 and 224/3.
        StudyColumn twoValued = Numbers("two", 7, 7, 3, 7, 3, 3, 3) with { Weight = 0 };
        StudyResult result = (Of(Numbers("x", 1, 5, 9, 2, 6, 10, 22), twoValued) with
        {
            Between = Letters("side", "aaabbbb"),
            Scaling = Scaling.None,
        }).Pair();
        (CovariateBalance x, CovariateBalance two) = (result.Balance[0], result.Balance[1]);
        Assert.Equal(("a", "b"), result.Groups);
        Assert.Equal(-5 / Math.Sqrt((16 + 224 / 3.0) / 2), x.SmdBefore!.Value, 1e-12);
        Assert.Equal(-1 / Math.Sqrt((16 + 224 / 3.0) / 2), x.SmdAfter!.Value, 1e-12);
        Assert.Equal(16 / (224 / 3.0), x.VarianceRatioBefore!.Value, 1e-12);
        Assert.Equal(1, x.VarianceRatioAfter!.Value, 1e-12);
        Assert.Equal(1, x.DifferenceInPairs);
        Assert.Equal((2 / 3.0 - 0.25) / Math.Sqrt((2 / 9.0 + 3 / 16.0) / 2), two.SmdBefore!.Value, 1e-12);
        Assert.Null(two.VarianceRatioBefore ?? two.VarianceRatioAfter);
    }

    [Fact]
    public void Arms_have_no_before_and_random_pairs_are_all_pairs()
    {
        double[] x = Draws(new Random(2), 41, 60);
        StudyResult result = (Of(Numbers("x", x) with { Rank = true }) with { Arms = ("t", "c"), Seed = 1 }).Pair();
        double[] Arm(string name) => [.. x.Where((_, row) => result.Rows[row].Arm == name)];
        double Variance(double[] values) => values.Sum(value => Math.Pow(value - values.Average(), 2)) / (values.Length - 1);

        CovariateBalance entry = Assert.Single(result.Balance);
        double spread = Math.Sqrt((Variance(Arm("t")) + Variance(Arm("c"))) / 2);
        Assert.Equal((Arm("t").Average() - Arm("c").Average()) / spread, entry.SmdAfter!.Value, 1e-12);
        Assert.Equal(Variance(Arm("t")) / Variance(Arm("c")), entry.VarianceRatioAfter!.Value, 1e-12);
        Assert.Equal(x.Sum(a => x.Sum(b => Math.Abs(a - b))) / (41 * 40), entry.DifferenceAtRandom!.Value, 1e-12);
        Assert.Null(entry.SmdBefore ?? entry.VarianceRatioBefore);
    }

    [Fact]
    public void A_side_with_one_member_has_no_variance()
    {
        CovariateBalance entry = (Of(Numbers("x", 1, 2, 4, 8)) with { Between = Letters("side", "tccc") }).Pair().Balance[0];
        Assert.Null(entry.SmdBefore ?? entry.SmdAfter ?? entry.VarianceRatioBefore ?? entry.VarianceRatioAfter);
        Assert.Equal(1, entry.DifferenceInPairs);
    }

    [Theory]
    [InlineData("control", "treated")]
    [InlineData("9", "10")]
    public void Of_equal_sides_the_label_that_sorts_last_is_first(string low, string high) => Assert.Equal(
        (high, low), (Of(Numbers("x", 1, 2, 4, 8)) with { Between = StudyColumn.Category("side", [low, high, high, low]) })
            .Pair().Groups);
}
