using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>
/// Lets a separator or quote beyond ASCII be one byte like any other: it is swapped for a byte that UTF-8 never has, and put back
/// where it turns out to be a cell's text.
/// </summary>
internal sealed class StandIns(char separator, char quote)
{
    private const byte ForSeparator = 0xFE, ForQuote = 0xFD;

    private readonly byte[] separatorBytes = Encoding.UTF8.GetBytes([separator]), quoteBytes = Encoding.UTF8.GetBytes([quote]);

    public byte Separator => separator < 128 ? (byte)separator : ForSeparator;

    public byte Quote => quote == 0 ? Dialect.NoQuote : quote < 128 ? (byte)quote : ForQuote;

    public Stream Swapped(Lookahead text) => new SwappedText(text, this);

    /// <summary>Swaps the characters that start before <paramref name="end"/>, and returns where the last one ends.</summary>
    public int Swap(ReadOnlySpan<byte> text, int end, TextBuffer output)
    {
        int at = 0;
        while (at < end)
        {
            (byte next, int length) = text[at..].StartsWith(separatorBytes) ? (Separator, separatorBytes.Length)
                : quote != 0 && text[at..].StartsWith(quoteBytes) ? (Quote, quoteBytes.Length)
                : (text[at], 1);
            output.Add([next]);
            at += length;
        }
        return at;
    }

    public ReadOnlySpan<byte> Restore(ReadOnlySpan<byte> cell)
    {
        if (!cell.ContainsAny(ForSeparator, ForQuote))
            return cell;
        var restored = new TextBuffer();
        foreach (byte next in cell)
            restored.Add(next == ForSeparator ? separatorBytes : next == ForQuote ? quoteBytes : [next]);
        return restored.Written;
    }

    private sealed class SwappedText(Lookahead text, StandIns standIns) : ConvertedStream
    {
        protected override bool Convert(TextBuffer output)
        {
            ReadOnlySpan<byte> ahead = text.Peek(ChunkBytes + 2);
            text.Skip(standIns.Swap(ahead, Math.Min(ahead.Length, ChunkBytes), output));
            return output.Length > 0;
        }
    }
}
