namespace EuclideanMatching.Reports;

internal static class LengthText
{
    /// <summary>A length with its unit, where the metric has one.</summary>
    public static string Of(double length, Metric metric) => Figures.Number(length) + (metric == Metric.GreatCircle ? " km" : "");
}
