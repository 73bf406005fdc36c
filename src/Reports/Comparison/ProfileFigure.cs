using EuclideanMatching.Experiments;
using EuclideanMatching.Reports.Experiments;
using EuclideanMatching.Reports.Html;
using ScottPlot;

namespace EuclideanMatching.Reports.Comparison;

/// <summary>Draws performance profiles as rising steps, one line for each solver.</summary>
internal static class ProfileFigure
{
    public static Markup OfGaps(Profile[] gaps) => Of(
        new Chart("Gap", "The share of the inputs on which a solver's gap is at most this. Higher is better.",
            "gap, %", "inputs, %", Scale.FromZero, []),
        gaps, gap => 100 * gap, ChartFigure.LinearTicks);

    public static Markup OfTimes(Profile[] ratios) => Of(
        new Chart("Time", "The share of the inputs on which a solver's time ratio is at most this. Higher is better.",
            "time / the fastest solver's", "inputs, %", Scale.FromZero, []),
        ratios, Math.Log10, ChartFigure.LogarithmicTicks);

    /// <summary>The corners of a profile from 0 to the end. It never reaches an input whose measure is infinite.</summary>
    internal static Coordinates[] Steps(Profile profile, Func<double, double> position, double end)
    {
        List<Coordinates> corners = [new(0, 0)];
        foreach (double value in profile.Values.Where(double.IsFinite).Distinct())
        {
            corners.Add(new(position(value), corners[^1].Y));
            corners.Add(new(position(value), 100 * profile.ShareWithin(value)));
        }
        return [.. corners, new(end, corners[^1].Y)];
    }

    private static Markup Of(
        Chart chart, Profile[] profiles, Func<double, double> position, Func<double, double, ITickGenerator> ticks)
    {
        double last = profiles.SelectMany(profile => profile.Values).Select(position).Where(double.IsFinite).Append(0).Max();
        double end = last > 0 ? 1.05 * last : 1;
        using Plot plot = ChartFigure.NewPlot();
        List<Markup> legend = [];
        string[] colours = Pictures.Palette.Series;
        foreach ((int at, Profile profile) in profiles.Index())
        {
            (string colour, bool isDashed) = (colours[at % colours.Length], at / colours.Length % 2 == 1);
            var line = plot.Add.ScatterLine(Steps(profile, position, end), Color.FromHex(colour));
            // Later lines are thinner, so that one which coincides with an earlier line does not hide it.
            line.LineWidth = 3.2f - 2f * at / profiles.Length;
            line.LinePattern = isDashed ? LinePattern.DenselyDashed : LinePattern.Solid;
            legend.Add(ChartFigure.LegendEntry(profile.Solver, colour, isDashed));
        }
        plot.Axes.SetLimits(-0.02 * end, end, -3, 103);
        plot.Axes.Bottom.TickGenerator = ticks(0, end);
        plot.Axes.Left.TickGenerator = ChartFigure.LinearTicks(0, 100);
        return ChartFigure.Card(plot, chart, legend);
    }
}
