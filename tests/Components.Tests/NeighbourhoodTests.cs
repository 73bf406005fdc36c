using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Components.Tests;

public class NeighbourhoodTests
{
    public static TheoryData<string, int> Inputs => new()
    {
        { "uniform", 300 }, { "repeats", 200 }, { "lattice", 200 }, { "normal8", 150 }, { "places", 200 }, { "huge", 100 },
        { "line", 2 }, { "line", 1 }, { "line", 0 },
    };

    [Theory]
    [MemberData(nameof(Inputs))]
    public void The_index_agrees_with_a_look_at_every_point(string family, int count)
    {
        PointSet points = Draw(family, count);
        var index = new PointIndex(points);
        GC.Collect();
        for (int point = 0; point < count; point++)
        {
            int[] others = [.. Enumerable.Range(0, count).Where(other => other != point)];
            double[] nearest = [.. others.Select(other => points.Distance(point, other)).Order().Take(5)];
            Assert.Equal(nearest, index.Nearest(point, 5).Select(other => points.Distance(point, other)));
            double radius = nearest.LastOrDefault();
            Assert.Equal(others.Where(other => points.Distance(point, other) <= radius), index.Within(point, radius));
        }
        Assert.Throws<ArgumentOutOfRangeException>(() => index.Nearest(count, 1));
    }

    [Theory]
    [InlineData("uniform")]
    [InlineData("huge")]
    public void Delaunay_edges_hold_every_pair_whose_own_circle_is_empty(string family)
    {
        PointSet points = Draw(family, 120);
        (int A, int B)[] edges = Neighbourhood.DelaunayEdges(points);
        Assert.InRange(edges.Length, 2 * 120, 3 * 120 - 6);
        double Square(int a, int b) => Math.Pow(points.Distance(a, b) / points.Distance(0, 1), 2);
        for (int a = 0; a < 120; a++)
        {
            for (int b = a + 1; b < 120; b++)
            {
                if (Enumerable.Range(0, 120).All(c => c == a || c == b || Square(a, c) + Square(c, b) > Square(a, b)))
                    Assert.Contains((a, b), edges);
            }
        }
    }

    [Fact]
    public void Candidates_with_costs_give_the_graph_matcher_the_optimum()
    {
        PointSet points = Draw("repeats", 60);
        var edges = Neighbourhood.WithCosts(
            points, [.. Neighbourhood.DelaunayEdges(points).Union(Neighbourhood.NearestEdges(points, 59))]);
        double length = GraphMatcher.FindPerfectMatching(60, edges)!.Sum(at => points.Distance(edges[at].A, edges[at].B));
        Assert.Equal(new BlossomMatcher().Match(points, new MatchingContext()).Length(points), length, tolerance: 1e-3);
    }

    private static PointSet Draw(string family, int count) => family switch
    {
        "places" =>
            PointSet.FromLatitudeLongitude([.. Draw("uniform", count).Coordinates.ToArray().Select(value => value / 1e5 - 40)]),
        "huge" => new PointSet([.. Draw("uniform", count).Coordinates.ToArray().Select(value => value * 1e240)], 2),
        _ => PointFamilies.Generate(family, count, seed: 1),
    };
}
