using static EuclideanMatching.Components.Tests.Inputs;

namespace EuclideanMatching.Components.Tests;

public sealed class GeometryTests
{
    [Fact]
    public void Random_numbers_are_those_published_for_SplitMix64()
    {
        double[] expected =
            [.. new[] { 0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4ul }.Select(bits => Math.Floor(bits / Math.Pow(2, 64) * 1e7))];
        Assert.Equal(expected, PointFamilies.Generate("uniform", 1, seed: 0).Coordinates.ToArray());
    }

    [Fact]
    public Task Families_keep_their_points() =>
        Verify(string.Join('\n', PointFamilies.Names.Select(name =>
            $"{name}: {string.Join(' ', Make(name, 1000)[999].ToArray().Take(20).Select(value => (long)value))}")));

    [Theory]
    [InlineData("lattice", 9000, 9000)]
    [InlineData("repeats", 1750, 1800)]
    public void Families_have_the_expected_number_of_sites(string family, int least, int most)
    {
        PointSet points = Make(family, 9000);
        Assert.InRange(
            Enumerable.Range(0, 9000).Select(point => (points[point][0], points[point][1])).Distinct().Count(), least, most);
    }

    [Theory]
    [InlineData("square", 10, "uniform, clustered")]
    [InlineData("ring", -1, "not -1")]
    [InlineData("normal8", int.MaxValue, "not 2147483647")]
    public void A_bad_request_for_points_is_explained(string family, int count, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => PointFamilies.Generate(family, count, 1)).Message);

    [Fact]
    public void A_bounding_box_is_tight()
    {
        var box = BoundingBox.Of(Plane(1, -5, 3, 2, 2, 0));
        Assert.Equal([1, -5, 3, 2, 1, 7], (double[])[.. box.Low, .. box.High, box.LongestAxis, box.LongestSide]);
    }

    [Fact]
    public void A_tour_gives_the_best_of_its_alternating_matchings()
    {
        for (int count = 2; count < 40; count++)
        {
            PointSet points = Make("uniform", count, seed: count);
            double best = Enumerable.Range(0, count).Min(start =>
                Enumerable.Range(0, count / 2).Sum(pair =>
                    points.Distance((start + 2 * pair) % count, (start + 2 * pair + 1) % count)));
            Assert.Equal(best, Tour.ShortestMatching(points, [.. Enumerable.Range(0, count)]).Length(points), 1e-6);
        }
    }

    [Fact]
    public void A_huge_edge_does_not_hide_the_best_point_to_leave_out() =>
        Assert.Equal(4, Tour.ShortestMatching(new PointSet([0, 1, 1e200, 1e200, 9, 3, 4], 1), [0, 1, 2, 3, 4, 5, 6]).LeftOut);

    [Fact]
    public void A_long_order_is_sorted_by_key_and_then_by_number() =>
        Assert.True(Enumerable.Range(0, 600_000)
            .OrderBy(point => point % 7).SequenceEqual(Tour.OrderBy(600_000, point => point % 7, default)));
}
