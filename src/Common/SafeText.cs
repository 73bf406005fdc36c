using System.Globalization;
using System.Text;

namespace EuclideanMatching.Common;

/// <summary>Keeps users' text from moving the cursor, changing colours or reordering what a terminal shows.</summary>
internal static class SafeText
{
    /// <summary>The text with each control character, line breaks too, written as <c>\u001B</c>.</summary>
    public static string Of(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                safe.Append("\\u").Append(((int)letter).ToString("X4", CultureInfo.InvariantCulture));
            else
                safe.Append(letter);
        }
        return safe.ToString();
    }

    /// <summary>The same for text of several lines.</summary>
    public static string OfLines(string text) =>
        string.Join('\n', Array.ConvertAll(text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n'), Of));
}
