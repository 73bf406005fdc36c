namespace EuclideanMatching.Formats;

/// <summary>The hints that messages give. One without a value only names its option.</summary>
internal static class Hint
{
    public static OptionHint SkipInvalid => new(nameof(ReadOptions.SkipInvalid), true);

    public static OptionHint GreatCircle => new(nameof(ReadOptions.Metric), Metric.GreatCircle);

    public static OptionHint Euclidean => new(nameof(ReadOptions.Metric), Metric.Euclidean);

    public static OptionHint Standardization => new(nameof(ReadOptions.Standardization));

    public static OptionHint Columns(IReadOnlyList<string>? columns = null) => new(nameof(ReadOptions.Columns), columns);

    public static OptionHint Id(string? column = null) => new(nameof(ReadOptions.IdColumn), column);

    public static OptionHint Sheet(string? sheet = null) => new(nameof(ReadOptions.Sheet), sheet);

    public static OptionHint Decimal(DecimalMark mark) => new(nameof(ReadOptions.DecimalMark), mark);
}
