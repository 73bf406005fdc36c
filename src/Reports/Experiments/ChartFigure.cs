using EuclideanMatching.Experiments;
using EuclideanMatching.Reports.Html;
using EuclideanMatching.Reports.Pictures;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace EuclideanMatching.Reports.Experiments;

/// <summary>Draws a chart with ScottPlot, as SVG inside the page. The title and the legend are HTML, so they can wrap.</summary>
internal static class ChartFigure
{
    private const string FontName = "Inter";
    private static readonly string[] ReferenceColours = [Pictures.Palette.Ink, "#c9302c"];

    static ChartFigure()
    {
        Fonts.FontResolvers.Insert(0, new EmbeddedFont());
        Fonts.Default = FontName;
    }

    /// <summary>Null if the chart has no data to show.</summary>
    public static Markup? Of(Chart chart)
    {
        Series[] lines = [.. chart.Series.Select(series => Drawable(series, chart.YScale == Scale.Logarithmic))
            .Where(series => series.Values.Length > 0)];
        if (lines.All(series => series.IsReference))
            return null;
        using Plot plot = NewPlot();
        List<Markup> legend = [];
        int references = 0;
        foreach ((int at, Series series) in lines.Index())
        {
            string colour = series.IsReference
                ? ReferenceColours[references++]
                : Pictures.Palette.Series[at % Pictures.Palette.Series.Length];
            Add(plot, series, Color.FromHex(colour));
            legend.Add(LegendEntry(series.Name, colour, series.IsReference));
        }
        FitAxes(plot, chart);
        return Card(plot, chart, legend);
    }

    /// <summary>An empty plot in the report's font.</summary>
    public static Plot NewPlot() => new();

    public static Markup LegendEntry(string name, string colour, bool isDashed) =>
        $"""<li><i class="{(isDashed ? "bound" : "")}" style="--swatch: {colour}"></i>{name}</li>""";

    /// <summary>A finished plot, with the chart's words around it.</summary>
    public static Markup Card(Plot plot, Chart chart, IEnumerable<Markup> legend)
    {
        Style(plot, chart);
        string svg = plot.GetSvgXml(620, 380);
        svg = "<svg role=\"img\" viewBox=\"0 0 620 380\"" + svg[(svg.IndexOf("<svg", StringComparison.Ordinal) + 4)..];
        return $"""
            <figure class="card chart">
            <figcaption><strong>{chart.Title}</strong> <span>{chart.Explanation}</span></figcaption>
            {Markup.Trusted(svg)}
            <ul class="legend">{legend}</ul>
            </figure>
            """;
    }

    /// <summary>The series in the axes' own scale, without what they cannot show.</summary>
    private static Series Drawable(Series series, bool logarithmicY)
    {
        return series with
        {
            Values = [.. series.Values.Select(value => (X: Math.Log10(value.X), Y: Scaled(value.Y)))
                .Where(value => double.IsFinite(value.X) && double.IsFinite(value.Y.Mean))],
        };

        Interval Scaled(Interval y)
        {
            if (!double.IsFinite(y.High))
                y = y with { Low = y.Mean, High = y.Mean };
            // A bar that reaches zero has no end on a logarithmic axis: it is cut at a tenth of the mean.
            return logarithmicY
                ? new Interval(Math.Log10(y.Mean), Math.Log10(Math.Max(y.Low, y.Mean / 10)), Math.Log10(y.High))
                : y;
        }
    }

    private static void Add(Plot plot, Series series, Color colour)
    {
        double[] xs = [.. series.Values.Select(value => value.X)], ys = [.. series.Values.Select(value => value.Y.Mean)];
        var line = plot.Add.Scatter(xs, ys, colour);
        line.LineWidth = 1.6f;
        // Given a dash for a lone point, Skia complains on standard error.
        bool isDashed = series.IsReference && xs.Length > 1;
        line.LinePattern = isDashed ? LinePattern.DenselyDashed : LinePattern.Solid;
        line.MarkerSize = isDashed ? 0 : 6;
        if (series.IsReference)
            return;
        var bars = new ScottPlot.Plottables.ErrorBar(xs, ys, null, null,
            [.. series.Values.Select(value => value.Y.High - value.Y.Mean)],
            [.. series.Values.Select(value => value.Y.Mean - value.Y.Low)])
        { Color = colour, LineWidth = 1.2f, CapSize = 4 };
        bars.LineStyle.AntiAlias = true;
        plot.Add.Plottable(bars);
    }

    private static void FitAxes(Plot plot, Chart chart)
    {
        plot.Axes.Margins(0.06, 0.08);
        plot.Axes.AutoScale();
        if (chart.YScale == Scale.FromZero)
            plot.Axes.SetLimitsY(-0.03 * plot.Axes.Left.Max, 1.05 * plot.Axes.Left.Max);
        AxisLimits limits = plot.Axes.GetLimits();
        plot.Axes.Bottom.TickGenerator = LogarithmicTicks(limits.Left, limits.Right);
        plot.Axes.Left.TickGenerator = chart.YScale == Scale.Logarithmic
            ? LogarithmicTicks(limits.Bottom, limits.Top)
            : LinearTicks(limits.Bottom, limits.Top);
    }

    private static void Style(Plot plot, Chart chart)
    {
        plot.Axes.Color(Color.FromHex(Pictures.Palette.Muted));
        plot.Axes.FrameColor(Color.FromHex(Pictures.Palette.Frame));
        plot.Grid.MajorLineColor = Color.FromHex("#edf0f4");
        plot.Layout.Fixed(new PixelPadding(left: 78, right: 26, bottom: 54, top: 16));
        (IAxis, string)[] axes = [(plot.Axes.Bottom, chart.XLabel), (plot.Axes.Left, chart.YLabel)];
        foreach ((IAxis axis, string label) in axes)
        {
            (axis.Label.Text, axis.Label.Bold, axis.Label.FontSize) = (label, false, 13);
            axis.MajorTickStyle.Color = Color.FromHex(Pictures.Palette.Frame);
        }
    }

    public static NumericManual LinearTicks(double low, double high) => Ticks(RoundValues(low, high), value => value);

    public static NumericManual LogarithmicTicks(double low, double high)
    {
        double[] steps = high - low > 3 ? [1] : [1, 2, 5];
        IEnumerable<double> values = high - low < 1
            ? RoundValues(Math.Pow(10, low), Math.Pow(10, high))
            : Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
                .SelectMany(power => steps.Select(step => step * Math.Pow(10, power)));
        return Ticks(values, Math.Log10);
    }

    private static IEnumerable<double> RoundValues(double low, double high)
    {
        double step = RoundNumbers.AtMost((high - low) / 4), first = Math.Ceiling(low / step);
        return Enumerable.Range(0, 11).Select(at => (first + at) * step);
    }

    private static NumericManual Ticks(IEnumerable<double> values, Func<double, double> position) =>
        new([.. values.Select(value => Tick.Major(position(value), Figures.Number(value, 8)))]);

    private sealed class EmbeddedFont : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
            PngCanvas.Typeface;

        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => PngCanvas.Typeface;
    }
}
