using static EuclideanMatching.Components.Tests.Inputs;

namespace EuclideanMatching.Components.Tests;

/// <summary>Certificates worked out by hand, and each way to spoil them.</summary>
public sealed class RejectionTests
{
    private const long Unit = 2L << 30;

    /// <summary>Two triangles with sides 5, 5 and 8, whose tips are 10 apart.</summary>
    private static readonly Proof Triangles = new(
        Plane(0, 0, -3, 4, -3, -4, 10, 0, 13, 4, 13, -4), [3, 2, 1, 0, 5, 4], 30,
        [Unit, 4 * Unit, 4 * Unit, Unit, 4 * Unit, 4 * Unit], [4 * Unit, 4 * Unit], [[0, 1, 2], [3, 4, 5]]);

    /// <summary>On a line. The two points at 5 are set aside, and the one at 9 is left out.</summary>
    private static readonly Proof Odd =
        new(new PointSet([0, 1, 5, 5, 9], 1), [1, 0, 3, 2, -1], 30, [Unit, 0, 0, 0, Unit], [], []);

    private static readonly Dictionary<string, Proof> Spoiled = new()
    {
        ["do not fit the pair of rows 1 and 2"] =
            Triangles with { Sets = [], SetDuals = [], Mates = [1, 0, 3, 2, 5, 4], PointDuals = new long[6] },
        ["Set 0 does not fit the pairs: 0 of its 3"] = Triangles with { Mates = [3, 4, 5, 0, 1, 2] },
        ["Row 4 is repeated: paired with rows 2 and 1"] = Triangles.With(proof => proof.Mates[1] = 3),
        ["Row 2 is missing"] = Triangles with { Mates = [3, -1, -1, 0, 5, 4] },
        ["Row 4 is missing"] = Odd with { Mates = [1, 0, -1, -1, -1] },
        ["row 4, which is also left out"] = Triangles.With(proof => proof.Mates[3] = -1),
        ["Row 1 is paired with itself"] = Triangles.With(proof => proof.Mates[0] = 0),
        ["row 7, which does not exist"] = Triangles.With(proof => proof.Mates[0] = 6),
        ["The pairs are for 2 points"] = Triangles with { Mates = [1, 0] },
        ["do not fit the pair of rows 2 and 3"] = Triangles.With(proof => proof.PointDuals[1]++),
        ["do not fit the pair of rows 5 and 6"] = Triangles.With(proof => proof.PointDuals[5]--),
        ["do not fit the pair of rows 1 and 4"] = Triangles.With(proof => proof.SetDuals[1]--),
        ["rows 1 and 2 are closer"] = Triangles.With(proof =>
            (proof.PointDuals[1], proof.PointDuals[2]) = (4 * Unit + 1, 4 * Unit - 1)),
        ["Set 0 has a negative dual"] = Triangles with { SetDuals = [-Unit, 9 * Unit] },
        ["Set 1 is even: it has 2"] = Triangles with { Sets = [[0, 1, 2], [4, 5]] },
        ["Set 1 is even: it has 4"] = Triangles with { Sets = [[0, 1, 2], [6, 3]] },
        ["Set 0 is even: it has 0"] = Triangles with { Sets = [[], [3, 4, 5]] },
        ["Sets 0 and 1 overlap: both list row 3"] = Triangles with { Sets = [[0, 1, 2], [2, 4, 5]] },
        ["Sets 1 and 2 overlap: both list set 0"] = Triangles with { Sets = [[0], [6, 1, 2], [6, 4, 5]], SetDuals = [0, 0, 0] },
        ["Set 1 lists 7, which is neither"] = Triangles with { Sets = [[0, 1, 2], [7]] },
        ["Set 0 lists -2147483648"] = Triangles with { Sets = [[int.MinValue], [3]] },
        ["1 sets do not fit"] = Triangles with { SetDuals = [0] },
        ["The certificate is for 5 points, but the input has 6"] =
            Odd with { Points = Triangles.Points, Mates = Triangles.Mates },
        ["do not fit the pair"] = Triangles with { Points = Make("uniform", 6) },
        ["dual of row 2 is so large"] = Triangles.With(proof => proof.PointDuals[1] += long.MinValue),
        ["dual of set 0 is so large"] = Triangles with { Sets = [[0], [6, 1, 2]], SetDuals = [1L << 60, 1L << 60] },
        ["dual of set 1 is so large"] = Triangles with { SetDuals = [0, long.MaxValue] },
        ["Row 3 coincides with its mate"] = Odd.With(proof => proof.PointDuals[2] = 1),
        ["Row 4 coincides with its mate"] = Odd with { Sets = [[3]], SetDuals = [0] },
        ["Leaving out row 5 is not proven best: row 1"] = Odd.With(proof => proof.PointDuals[4]--),
    };

    public static TheoryData<string> Reasons => [.. Spoiled.Keys];

    [Fact]
    public void A_valid_proof_is_accepted()
    {
        CertificateVerdict verdict = Triangles.Check();
        Assert.Equal((true, null, 26), (verdict.Accepted, verdict.Reason, verdict.Length));
        Assert.InRange(verdict.RoundingBound, double.Epsilon, 1e-13);
        Assert.Null(Odd.Check().Reason);
    }

    [Theory]
    [MemberData(nameof(Reasons))]
    public void A_spoiled_proof_is_rejected_with_its_reason(string reason)
    {
        CertificateVerdict verdict = Spoiled[reason].Check();
        Assert.False(verdict.Accepted);
        Assert.Contains(reason, verdict.Reason);
    }

    [Theory]
    [InlineData(-5, "too coarse")]
    [InlineData(-700, "too coarse")]
    [InlineData(int.MinValue, "too coarse")]
    [InlineData(60, "too fine")]
    [InlineData(int.MaxValue, "too fine")]
    public void The_scale_is_not_trusted(int exponent, string reason) =>
        Assert.Contains(reason, new Proof(Triangles.Points, [5, 4, 3, 2, 1, 0], exponent, new long[6], [], []).Check().Reason);

    [Fact]
    public void Starts_that_leave_the_list_of_members_are_rejected()
    {
        var certificate = new Certificate
        {
            ScaleExponent = 30,
            PointDuals = new long[6],
            SetDuals = new long[2],
            SetStarts = new[] { 0, 9, 3 },
            SetMembers = new[] { 0, 1, 2 },
        };
        Assert.Contains(
            "Set 0 does not fit", CertificateChecker.Check(Triangles.Points, new Matching(Triangles.Mates), certificate).Reason);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(5)]
    public void Length_zero_is_optimal_at_any_scale(int count)
    {
        var matching = Matching.FromPairs(count, Enumerable.Range(0, count / 2).Select(pair => (2 * pair, 2 * pair + 1)));
        CertificateVerdict verdict = Proof.Of(new PointSet(new double[count], 1), matching).Check();
        Assert.Equal((null, 0, 0), (verdict.Reason, verdict.Length, verdict.RoundingBound));
    }

    [Fact]
    public void A_slack_of_minus_one_is_found_where_the_distance_is_not_whole()
    {
        // Rows 2 and 3 are 4.5 apart, so they cost 8, as each pair does.
        var proof = new Proof(new PointSet([0, 4, 8.5, 12.5], 1), [1, 0, 3, 2], 0, [4, 4, 4, 4], [], []);

        Assert.Null(proof.Check().Reason);
        Assert.Contains("rows 2 and 3 are closer", (proof with { PointDuals = [4, 4, 5, 3] }).Check().Reason);
    }

    [Fact]
    public void The_bound_is_what_flooring_took()
    {
        var matching = new Matching([1, 0, 3, 2]);
        var points = new PointSet([0, 1.375, 5, 5.125], 1);
        Certificate inQuarters = (Proof.Of(points, matching) with { Exponent = 2 }).ToCertificate();
        Assert.InRange(CertificateChecker.RoundingBound(points, matching, inQuarters), 0.25, 0.25 + 1e-14);
    }

    [Fact]
    public void A_scale_beyond_the_range_of_a_double_suits_tiny_points_beside_a_huge_constant()
    {
        double[] coordinates = [.. Triangles.Points.Coordinates.ToArray().Chunk(2)
            .SelectMany(point => new[] { Math.ScaleB(point[0], -1050), 1e250, Math.ScaleB(point[1], -1050) })];
        Assert.Null((Triangles with { Points = new PointSet(coordinates, 3), Exponent = 1080 }).Check().Reason);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1 << 10, true)]
    [InlineData(1 << 14, false)]
    public void The_sphere_allows_for_the_last_bits_of_trigonometry(long error, bool accepted)
    {
        var points = PointSet.FromLatitudeLongitude([0, 0, 1, 0, 0, 0, 0, 0]);
        long half = (long)Math.ScaleB(points.Distance(0, 1), 46);
        CertificateVerdict verdict = new Proof(points, [1, 0, 3, 2], 46, [half, half + error, 0, 0], [], []).Check();
        Assert.Equal(accepted, verdict.Accepted);
        Assert.True(verdict.RoundingBound >= Math.ScaleB(PointSet.EarthRadiusKilometres, -47));
    }

    [Fact]
    public void Sets_may_nest_as_deep_as_there_are_points()
    {
        const int Count = 400_000;
        var chain = new Proof(
            new PointSet([.. Enumerable.Range(0, Count).Select(point => (double)point)], 1),
            [.. Enumerable.Range(0, Count).Select(point => point ^ 1)],
            30, new long[Count], [.. Enumerable.Repeat(Unit, Count / 2)],
            [[0], .. Enumerable.Range(1, Count / 2 - 1).Select(set => new[] { Count + set - 1, 2 * set - 1, 2 * set })]);
        Assert.Null(chain.Check(threads: 2).Reason);
    }

    [Fact]
    public void A_check_can_be_cancelled() => Assert.ThrowsAny<OperationCanceledException>(() =>
        CertificateChecker.Check(
            Triangles.Points, new Matching(Triangles.Mates), Triangles.ToCertificate(), 2, new CancellationToken(true)));
}
