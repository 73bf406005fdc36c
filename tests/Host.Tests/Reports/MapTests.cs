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

    [Fact]
    public void Coasts_and_borders_pass_through_places_that_lie_on_them()
    {
        // Cabo da Roca is on the coast, Basel is on a border, and Madrid is 250 km from both.
        var drawing = Drawing.Of(PointSet.FromLatitudeLongitude([38.78, -9.5, 47.59, 7.59, 40.42, -3.7]));
        Spot[] dots = drawing.Dots;
        double Nearest(string colour, Spot dot) => drawing.Lines(colour).Min(line => line.From.DistanceTo(dot));

        Assert.InRange(Nearest(Palette.Coast, dots[0]), 0, 5);
        Assert.InRange(Nearest(Palette.Border, dots[1]), 0, 5);
        Assert.All([Nearest(Palette.Coast, dots[1]), Nearest(Palette.Border, dots[0]), Nearest(Palette.Coast, dots[2])],
            pixels => Assert.InRange(pixels, 60, 400));
        Assert.All(drawing.Lines(Palette.Coast), line => Assert.True(drawing.Page.Contains(line.To)));
        Assert.Contains(drawing.Texts, text => text.EndsWith("Natural Earth.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_map_of_one_town_has_no_coarse_coast() =>
        Assert.Empty(Drawing.Of(PointSet.FromLatitudeLongitude([38.7, -9.6, 38.85, -9.4])).Lines(Palette.Coast));

    [Fact]
    public void A_few_far_places_get_the_others_a_close_up_and_are_still_shown()
    {
        double[] france = [.. Enumerable.Range(0, 200).SelectMany(at => new[] { 44 + at / 20 * 0.5, at % 20 * 0.3 })];
        var drawing = Drawing.Of(PointSet.FromLatitudeLongitude([.. france, -21, 55]));

        Assert.Superset(
            new HashSet<string> { "A close-up of 200 of the 201 places", "All 201 places" }, drawing.Texts.ToHashSet());
        Assert.Equal(200 + 201, drawing.Dots.Length);
        Assert.InRange(Box.Around(drawing.Dots[..200]).Height, 700, 952);
        Assert.Equal(200, Drawing.Of(PointSet.FromLatitudeLongitude(france)).Dots.Length);
    }

    private static double Length(Segment[] lines) => lines.Sum(line => line.From.DistanceTo(line.To));
}
