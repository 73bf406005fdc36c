using EuclideanMatching.Reports.Pictures;

namespace EuclideanMatching.Host.Tests.Reports;

public class MapTests
{
    [Fact]
    public void A_pair_across_the_date_line_is_short_and_runs_east()
    {
        var drawing = Drawing.Of(PointSet.FromLatitudeLongitude([0, 179.5, 0, -179.5, 0, 175, 0, -175]));
        Spot[] dots = drawing.Dots;

        Assert.Equal(0.1, (dots[1].X - dots[0].X) / (dots[3].X - dots[2].X), 0.001);
        Assert.Superset(new HashSet<string> { "178°E", "180°", "178°W" }, drawing.Texts.ToHashSet());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_pair_across_a_pole_goes_straight_over_it(int side)
    {
        var drawing = Drawing.Of(PointSet.FromLatitudeLongitude([85 * side, 10, 85 * side, -170, 90 * side, 0]));
        Spot[] dots = drawing.Dots;

        Assert.Equal(dots[0].DistanceTo(dots[1]), Length(drawing.Lines(Palette.FinisherPair)), 0.2);
        Assert.Equal(0, Box.Around([dots[0], dots[1]]).Centre.DistanceTo(dots[2]), 0.1);
    }

    [Fact]
    public void A_pair_on_the_far_side_follows_the_rim_instead_of_crossing_the_map()
    {
        var drawing = Drawing.Of(PointSet.FromLatitudeLongitude([1, 178, 1, -178, .. new double[20]]));
        Spot[] dots = drawing.Dots;
        Segment[] arc = [.. drawing.Lines(Palette.FinisherPair).Where(step => step.From != step.To)];
        double rim = dots[0].DistanceTo(dots[2]);

        Assert.Equal((dots[0], dots[1]), (arc[0].From, arc[^1].To));
        Assert.All(arc, step => Assert.InRange(Box.Around([step.From, step.To]).Centre.DistanceTo(dots[2]) / rim, 0.99, 1.01));
    }

    [Theory]
    [InlineData]
    [InlineData(90.0, 0.0)]
    [InlineData(51.5, -0.1, 51.5, -0.1)]
    [InlineData(51.5, -0.1, 51.5000001, -0.1)]
    [InlineData(90.0, 0.0, -90.0, 0.0)]
    [InlineData(0.0, 0.0, 0.0, 180.0)]
    [InlineData(30.0, 40.0, -30.0, -140.0, 0.0, 0.0)]
    public void Any_places_and_their_arcs_are_inside_the_page(params double[] degrees)
    {
        var drawing = Drawing.Of(PointSet.FromLatitudeLongitude(degrees));
        Segment[] lines = drawing.Lines(Palette.FinisherPair);

        Assert.Equal(degrees.Length / 2, drawing.Dots.Count(drawing.Page.Contains));
        Assert.Equal(degrees.Length >= 4, lines.Length > 0);
        Assert.All(lines, line => Assert.True(drawing.Page.Contains(line.From) && drawing.Page.Contains(line.To)));
    }

    private static double Length(Segment[] lines) => lines.Sum(line => line.From.DistanceTo(line.To));
}
