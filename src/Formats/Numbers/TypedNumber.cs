using System.Globalization;
using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>A number as people type it, read both ways. A reading that the text does not allow is NaN.</summary>
/// <param name="WithPoint">The value if the point is the decimal mark, and commas group thousands.</param>
/// <param name="WithComma">The value if it is the other way round.</param>
internal readonly record struct TypedNumber(double WithPoint, double WithComma)
{
    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    public bool IsAmbiguous => WithPoint < WithComma || WithPoint > WithComma;

    public static TypedNumber Parse(string text)
    {
        text = Normalize(text);
        return TypedAmount.TryParse(text, out TypedNumber amount) ? amount : ParseBare(text);
    }

    /// <summary>Reads normalized text that has no sign of money or percent.</summary>
    public static TypedNumber ParseBare(string text) => new(Read(text, '.', ','), Read(text, ',', '.'));

    /// <summary>Puts ASCII for the minus signs, digits, spaces and apostrophes of word processors and other scripts.</summary>
    public static string Normalize(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char next in text)
        {
            plain.Append(next switch
            {
                '\u2212' or '\u2013' or '\u2010' or '\u2011' => '-',
                '\u00A0' or '\u202F' or '\u2009' or '\u200B' or '\uFEFF' or '\u200E' => ' ',
                '\u2018' or '\u2019' or '\u2032' or '\u00B4' => '\'',
                '\u201C' or '\u201D' or '\u2033' => '"',
                '\u00BA' or '\u02DA' => '°',
                >= '\uFF01' and <= '\uFF5E' => (char)(next - 0xFF01 + '!'),
                _ => next,
            });
        }
        return plain.ToString().Trim();
    }

    private static double Read(string text, char mark, char separator)
    {
        int start = text is ['-' or '+', ..] ? 1 : 0, at = SkipDigits(text, start);
        var plain = new StringBuilder().Append(text, 0, at);
        if (at - start is >= 1 and <= 3 && text[start] != '0' && at < text.Length
            && (text[at] == separator || text[at] is ' ' or '\''))
        {
            // India groups by two, but for the last three digits.
            int lastGroup = at;
            while (at - start <= 2 && IsGroup(text, lastGroup, 2))
                lastGroup += 3;
            for (; at < lastGroup && IsGroup(text, lastGroup, 3); at += 3)
                plain.Append(text, at + 1, 2);
            for (char group = text[at]; at < text.Length && text[at] == group && SkipDigits(text, at + 1) == at + 4; at += 4)
                plain.Append(text, at + 1, 3);
        }
        if (at < text.Length && text[at] == mark)
            plain.Append('.').Append(text, at + 1, text.Length - at - 1);
        else if (at == text.Length || text[at] is 'e' or 'E')
            plain.Append(text, at, text.Length - at);
        else
            return double.NaN;
        const NumberStyles style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return text is [.., not '\0'] && double.TryParse(plain.ToString(), style, CultureInfo.InvariantCulture, out double value)
            ? value
            : double.NaN;
    }

    private static bool IsGroup(string text, int comma, int digits) =>
        comma < text.Length && text[comma] == ',' && SkipDigits(text, comma + 1) == comma + 1 + digits;

    private static int SkipDigits(string text, int at)
    {
        while (at < text.Length && char.IsAsciiDigit(text[at]))
            at++;
        return at;
    }
}
