using System.Text;

namespace EuclideanMatching.Reports.Pictures;

/// <summary>Fits text into a picture without asking a font, since an SVG's viewer picks its own.</summary>
internal static class Caption
{
    /// <summary>A generous estimate of a text's width.</summary>
    public static double Width(string text, double size) => size * text.EnumerateRunes().Sum(Width);

    /// <summary>The text without characters that XML forbids or that break a line, cut short if it is too wide.</summary>
    public static string Fit(string text, double size, double width)
    {
        var fitted = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            width -= size * Width(rune);
            if (width < 0)
                return fitted.Append('…').ToString();
            fitted.Append(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune);
        }
        return fitted.ToString();
    }

    private static double Width(Rune rune) => rune.Value switch
    {
        ' ' or ',' or '.' or ':' or '\'' or 'i' or 'l' or 'j' or 't' or 'f' or 'r' => 0.33,
        'm' or 'w' or 'M' or 'W' or '%' or > 0x2E00 => 1,
        _ => Rune.IsUpper(rune) ? 0.72 : 0.61,
    };
}
