using System.Text.RegularExpressions;

namespace EuclideanMatching.Host;

/// <summary>
/// Masks passwords in messages. Any message may repeat what the user typed in the wrong place, whole or cut short.
/// </summary>
internal static partial class Passwords
{
    /// <summary>A password may hold any character, so it runs to the last closing quote or the line's end.</summary>
    private const string Rest = @"(?:.*(?='(?:[\s.,:)]|$))|.*)";

    // Asking first spares an ordinary run the start of the regular expressions.
    public static string Mask(string text) =>
        text.Contains('@', StringComparison.Ordinal) || text.Contains("redis", StringComparison.OrdinalIgnoreCase)
        || text.Contains("password=", StringComparison.OrdinalIgnoreCase)
            ? Secret().Replace(text, "${before}***")
            : text;

    // In turn: a URL's user and password; a Redis URL that lost its '@'; user:password@host:port; a connection string or setting.
    // A URL that was taken for a path has one slash left.
    [GeneratedRegex(
        @"(?<before>\b\w+://|rediss?:/(?!/)).*(?=@)" +
        $@"|(?<before>(?>rediss?:/+))(?![\w.-]+:\d+\b)[^\s:/]*:{Rest}" +
        @"|(?<before>'[\w.-]*:)(?!//)[^\s\\]+(?=@[\w.-]+:\d)" +
        $"|(?<before>password=){Rest}",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Secret();
}
