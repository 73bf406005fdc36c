using System.Globalization;

namespace EuclideanMatching.Common;

/// <summary>Numbers as people read them, the same in every locale.</summary>
internal static class Figures
{
    /// <summary>At least the given significant digits, with an exponent only for the very large and the very small.</summary>
    public static string Number(double value, int digits = 6)
    {
        if (value == 0)
            return "0";
        int magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        string format = magnitude is < -5 or > 14
            ? $"0.{new string('#', digits - 1)}e0"
            : $"#,0.{new string('#', Math.Max(0, digits - 1 - magnitude))}";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>A share as a percentage. One that is not zero never rounds to zero.</summary>
    public static string Percent(double share) => share switch
    {
        double.PositiveInfinity => "infinite",
        0 or >= 1e-4 and < 1e6 => (100 * share).ToString("N2", CultureInfo.InvariantCulture) + "%",
        _ => Number(100 * share, 2) + "%",
    };

    /// <summary>A time in seconds or milliseconds.</summary>
    public static string Duration(double seconds) => seconds < 1 ? Number(1000 * seconds, 3) + " ms" : Number(seconds, 3) + " s";
}
