using System.Globalization;
using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>Pieces of messages. What comes from the input is kept short, on one line, and harmless to a terminal.</summary>
internal static class Wording
{
    private const int LongestQuote = 40, LongestList = 30;

    public static string Quote(string text) =>
        $"'{Printable(text.Length > LongestQuote ? string.Concat(text.AsSpan(0, LongestQuote), "...") : text)}'";

    public static string Printable(string text)
    {
        var printable = new StringBuilder();
        foreach (char next in text)
            printable.Append(char.IsControl(next) ? ' ' : next);
        return printable.ToString();
    }

    public static string List(IReadOnlyList<string> items) =>
        string.Join(", ", items.Take(LongestList)) + (items.Count > LongestList ? $" and {items.Count - LongestList} more" : "");

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Bytes(long bytes) =>
        bytes >= 10L << 30 ? $"{bytes >> 30} GiB" : bytes >= 1 << 20 ? $"{bytes >> 20} MiB" : $"{bytes} bytes";
}
