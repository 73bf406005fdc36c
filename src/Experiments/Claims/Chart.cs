namespace EuclideanMatching.Experiments;

/// <summary>A line of a chart, through estimates with their intervals.</summary>
public sealed record Series(string Name, (double X, Interval Y)[] Values)
{
    /// <summary>Whether it is a claim or a fit, drawn dashed, rather than data.</summary>
    public bool IsReference { get; init; }

    internal static Series Reference(string name, IEnumerable<double> xs, Func<double, double> y) =>
        new(name, [.. xs.Distinct().Order().Select(x => (x, new Interval(y(x), y(x), y(x))))]) { IsReference = true };
}

/// <summary>How a chart's y axis runs.</summary>
public enum Scale
{
    FromZero,
    AroundData,
    Logarithmic,
}

/// <summary>What a chart shows. Its x axis is logarithmic.</summary>
public sealed record Chart(string Title, string Explanation, string XLabel, string YLabel, Scale YScale, Series[] Series);

/// <summary>Charts under one heading.</summary>
public sealed record ChartSection(string Heading, Chart[] Charts);
