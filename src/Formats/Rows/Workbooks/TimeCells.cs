using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>The text of a cell that Excel holds as a date or a time, as it does with degrees typed as 59:54:50.</summary>
internal static class TimeCells
{
    private static readonly DateTime DayZero = new(1899, 12, 31), DayZeroOf1904 = new(1904, 1, 1);

    public static string Text(object value, string format, bool isInAngleColumn)
    {
        // Without hours in the format, the first number shown is not the one that the cell counts.
        bool isAngle = (isInAngleColumn || format.AsSpan().ContainsAny('°', 'º'))
            && format.Contains('h', StringComparison.OrdinalIgnoreCase);
        if (isAngle && Elapsed(value) is { TotalHours: >= -360 and <= 360 } angle)
            return Sexagesimal(angle, '°', '\'') + '"' + Hemisphere(format);
        return value switch
        {
            DateTime time when time.Date == DayZero => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
            _ => Sexagesimal((TimeSpan)value, ':', ':'),
        };
    }

    private static TimeSpan? Elapsed(object value) => value switch
    {
        DateTime date => date < DayZero ? null : date - (date < DayZeroOf1904 ? DayZero : DayZeroOf1904),
        _ => (TimeSpan)value,
    };

    private static string Sexagesimal(TimeSpan span, char afterHours, char afterMinutes)
    {
        long ms = (long)Math.Round(Math.Abs(span.TotalMilliseconds));
        return (span.Ticks < 0 ? "-" : "") + string.Create(CultureInfo.InvariantCulture,
            $"{ms / 3_600_000}{afterHours}{ms / 60_000 % 60:00}{afterMinutes}{ms % 60_000 / 1e3:00.###}");
    }

    /// <summary>A time cannot be negative, so the format may spell out the side.</summary>
    private static string Hemisphere(string format) => format.Split(';')[0].TrimEnd('"') switch
    {
        [.., '"' or '\\' or ' ', ('N' or 'S' or 'E' or 'W') and var last] => last.ToString(),
        ['"' or '\\', ('N' or 'S' or 'E' or 'W') and var first, ..] => first.ToString(),
        _ => "",
    };
}
