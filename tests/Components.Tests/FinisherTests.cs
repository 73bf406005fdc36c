using EuclideanMatching.Solvers;
using static EuclideanMatching.Components.Tests.Inputs;

namespace EuclideanMatching.Components.Tests;

public sealed class FinisherTests
{
    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(Inputs))]
    public void Greedy_equals_its_definition(string kind)
    {
        foreach (int count in new[] { 2, 3, 17, 18, 100, 401 })
            AssertGreedy(Make(kind, count, seed: count));
    }

    [Fact]
    public void Greedy_equals_its_definition_where_pairs_come_one_at_a_time()
    {
        AssertGreedy(FullLattice(20, 2));
        AssertGreedy(FullLattice(2, 8));
        AssertGreedy(new PointSet([.. Enumerable.Range(0, 301).Select(at => Math.Pow(1.5, at))], 1));
        AssertGreedy(Plane([1e200, 0, 0, 0, -0.0, 0, .. Make("tiny", 300).Coordinates]));
    }

    [Theory]
    [InlineData("normal50", 1, 0)]
    [InlineData("binary20", 1, 0)]
    [InlineData("likert10", 0.1, 1e9)]
    [InlineData("normal20", 1e-90, 0)]
    [InlineData("normal20", 1e200, 0)]
    public void Greedy_equals_its_definition_in_many_dimensions(string family, double scale, double shift)
    {
        PointSet points = Make(family, 701);
        double[] values = [.. points.Coordinates.ToArray().Select(value => value * scale + shift)];
        AssertGreedy(new PointSet(values, points.Dimensions));
        values[0] += 1e25 * scale;
        AssertGreedy(new PointSet(values, points.Dimensions));
    }

    [Theory]
    [InlineData("uniform")]
    [InlineData("clustered")]
    [InlineData("capital")]
    public void Strip_equals_its_definition(string family)
    {
        for (int count = 2; count < 120; count += 3)
        {
            PointSet points = Make(family, count, seed: count);
            double expected = Math.Min(ShortestOnSnake(points, shift: 0), ShortestOnSnake(points, shift: 0.5));
            Assert.Equal(expected, new StripFinisher().Finish(points, Context).Length(points), 1e-4);
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void Strip_walks_a_row_or_a_column_in_order(int x, int y)
    {
        PointSet points =
            Plane([.. Enumerable.Range(0, 200).Select(at => at * 37 % 200).SelectMany(at => new double[] { at * x, at * y })]);
        Assert.Equal(100, new StripFinisher().Finish(points, Context).Length(points));
    }

    [Fact]
    public void Strip_pairs_neighbours_across_the_date_line()
    {
        var points = PointSet.FromLatitudeLongitude([0, 179.99, 1, 179, 0, -179.99, 1.01, 179, 1, -179, 1.01, -179]);
        Assert.Equal([(0, 2), (1, 3), (4, 5)], new StripFinisher().Finish(points, Context).Pairs);
    }

    [Fact]
    public void Exact_needs_a_matcher() =>
        Assert.Contains(
            "no matcher", Assert.Throws<ArgumentException>(() => new ExactFinisher().Finish(Plane(), Context)).Message);

    private static void AssertGreedy(PointSet points)
    {
        int[] mates = [.. Enumerable.Repeat(Matching.Unmatched, points.Count)];
        foreach ((int a, int b) in from a in Enumerable.Range(0, points.Count)
                                   from b in Enumerable.Range(a + 1, points.Count - a - 1)
                                   orderby points.Distance(a, b), a, b
                                   select (a, b))
        {
            if (mates[a] == Matching.Unmatched && mates[b] == Matching.Unmatched)
                (mates[a], mates[b]) = (b, a);
        }
        Assert.Equal(mates, new GreedyFinisher().Finish(points, new MatchingContext { Threads = 2 }).Mates.ToArray());
    }

    private static double ShortestOnSnake(PointSet points, double shift)
    {
        var box = BoundingBox.Of(points);
        int count = points.Count, strips = (int)Math.Ceiling(Math.Sqrt(count / 2.0));
        int[] tour = [.. from point in Enumerable.Range(0, count)
                         let strip =
                             (int)(Math.Min((points[point][0] - box.Low[0]) / box.LongestSide, 1 - 1e-12) * strips + shift)
                         orderby strip, points[point][1] * (strip % 2 == 0 ? 1 : -1)
                         select point];
        return Enumerable.Range(0, count).Min(start => Enumerable.Range(0, count / 2)
            .Sum(pair => points.Distance(tour[(start + 2 * pair) % count], tour[(start + 2 * pair + 1) % count])));
    }
}
