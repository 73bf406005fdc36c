using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>An angle as people type it: <c>40.7 N</c>, <c>W 74°0.35'</c>, <c>40°42'46"N</c> or <c>40 42 46 N</c>.</summary>
/// <param name="Value">Signed degrees.</param>
/// <param name="Hemisphere">N, S, E or W, or a space if none is given.</param>
internal readonly record struct TypedDegrees(double Value, char Hemisphere)
{
    private const string Units = "°'\"";

    public bool IsLatitude => Hemisphere is 'N' or 'S';

    public bool IsLongitude => Hemisphere is 'E' or 'W';

    public static bool TryParse(string text, out TypedDegrees degrees, bool oIsEast = false)
    {
        degrees = default;
        ReadOnlySpan<char> rest =
            Compass.InEnglish(TypedNumber.Normalize(text), oIsEast).Replace("''", "\"", StringComparison.Ordinal).Replace(',', '.');
        char hemisphere = ' ';
        bool negative = rest is ['-', ..];
        if (rest is ['-' or '+', ..])
        {
            rest = rest[1..];
        }
        else if (rest is [var first, _, ..] && IsHemisphere(first))
        {
            hemisphere = char.ToUpperInvariant(first);
            rest = rest[1..].TrimStart();
        }
        else if (rest is [_, .., var last] && IsHemisphere(last))
        {
            hemisphere = char.ToUpperInvariant(last);
            rest = rest[..^1].TrimEnd();
        }
        // Bare numbers with spaces or colons between them could be anything.
        if (!TryAddParts(rest, bareParts: hemisphere != ' ', out double size))
            return false;
        degrees = new TypedDegrees(negative || hemisphere is 'S' or 'W' ? -size : size, hemisphere);
        return true;
    }

    /// <summary>N, S, E or W for a cell that holds that letter or word alone, and otherwise a space.</summary>
    public static char HemisphereOf(string cell) => cell.Trim().ToLowerInvariant() switch
    {
        "n" or "north" or "nord" or "norte" => 'N',
        "s" or "south" or "sud" or "süd" or "sur" or "sul" => 'S',
        "e" or "east" or "est" or "ost" or "este" or "leste" => 'E',
        "w" or "west" or "ouest" or "oeste" or "ovest" => 'W',
        _ => ' ',
    };

    private static bool IsHemisphere(char letter) => letter is 'N' or 'S' or 'E' or 'W' or 'n' or 's' or 'e' or 'w';

    private static bool TryAddParts(ReadOnlySpan<char> rest, bool bareParts, out double size)
    {
        size = 0;
        for (int part = 0, perDegree = 1; part < Units.Length; part++, perDegree *= 60)
        {
            int length = 0;
            while (length < rest.Length && (char.IsAsciiDigit(rest[length]) || rest[length] == '.'))
                length++;
            if (!double.TryParse(rest[..length], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double value)
                || part > 0 && value >= 60)
                return false;
            size += value / perDegree;
            rest = rest[length..].TrimStart();
            bool hasUnit = !rest.IsEmpty && (rest[0] == Units[part] || bareParts && rest is [':', _, ..]);
            rest = rest[(hasUnit ? 1 : 0)..].TrimStart();
            if (rest.IsEmpty)
                return true;
            if (!(hasUnit || bareParts) || value != Math.Floor(value))
                return false;
        }
        return false;
    }
}
