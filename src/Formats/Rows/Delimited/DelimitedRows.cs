using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>Splits a block of text into rows, whatever they look like. The block ends with a line end.</summary>
internal sealed class DelimitedRows(byte[] bytes, int length, Dialect dialect) : IRowSource
{
    private readonly TextBuffer unescaped = new();

    public int Position { get; set; }

    /// <summary>How many line ends lie before <see cref="Position"/>.</summary>
    public long Lines { get; set; }

    /// <summary>The first rows that a stray quote made one of, if any.</summary>
    public StrayQuotes.Swallowed? FirstSwallowed { get; private set; }

    private ReadOnlySpan<byte> Text => new(bytes, 0, length);

    public static int CountLines(ReadOnlySpan<byte> text) =>
        text.Count((byte)'\n') + text.Count((byte)'\r') - text.Count("\r\n"u8);

    /// <summary>Where a line starts, counting from 1.</summary>
    public static int StartOfLine(ReadOnlySpan<byte> text, long line)
    {
        int at = 0;
        for (; line > 1 && at < text.Length; at++)
            line -= text[at] == '\n' || text[at] == '\r' && text[at..] is not [_, (byte)'\n', ..] ? 1 : 0;
        return at;
    }

    public bool Next(Row row)
    {
        while (Position < length)
        {
            if (bytes[Position] == '\n')
            {
                (Position, Lines) = (Position + 1, Lines + 1);
                continue;
            }
            Split(row);
            if (!row.IsBlank)
                return true;
        }
        return false;
    }

    /// <summary>Reads one row, which may be blank.</summary>
    public void Split(Row row)
    {
        int start = Position;
        row.Reset(Lines + 1);
        SkipPadding();
        if (dialect.CommentSign(Text[Position..]) is > 0 and int sign)
            MarkComment(row, sign);
        if (bytes[Position] == 0x1A && Position + 3 >= length)
            Position++; // The mark with which DOS programs end a file.
        while (true)
        {
            SkipPadding();
            if (dialect.IsSpaces && SkipToLineEnd())
                break;
            if (bytes[Position] != dialect.Quote || !TryAddQuoted(row))
                AddPlain(row);
            if (Dialect.IsLineEnd(bytes[Position]))
                break;
            Position++;
        }
        Position += Text[Position..] is [(byte)'\r', (byte)'\n', ..] ? 2 : 1;
        if (++Lines > row.Line && FirstSwallowed is null && StrayQuotes.AreRows(Text[start..Position], row.Count, dialect))
            FirstSwallowed = new(row.Line, Lines);
    }

    private void MarkComment(Row row, int sign)
    {
        byte first = bytes[Position], after = bytes[Position + sign];
        row.IsComment = first == '`' || after == first || dialect.IsPadding(after) || Dialect.IsLineEnd(after);
        row.MayBeComment = !row.IsComment;
        int start = Position;
        while (row.IsComment && bytes[Position] == first)
            Position++;
        if (row.IsComment)
            row.CommentMark = new string((char)first, Position - start) + (dialect.IsPadding(bytes[Position]) ? " " : "");
    }

    /// <summary>Whether nothing but a comment is left of the line.</summary>
    private bool SkipToLineEnd()
    {
        if (bytes[Position] == '#' && bytes[Position + 1] == ' ')
            Position += Text[Position..].IndexOfAny((byte)'\n', (byte)'\r');
        return Dialect.IsLineEnd(bytes[Position]);
    }

    private bool TryAddQuoted(Row row)
    {
        int close = dialect.ClosingQuote(Text, Position);
        ReadOnlySpan<byte> content = close < 0 ? [] : Text[(Position + 1)..close];
        bool spansLines = content.IndexOfAny((byte)'\n', (byte)'\r') >= 0;
        if (close < 0 || spansLines && (row.IsComment || row.MayBeComment))
        {
            ReadOnlySpan<byte> rest = Text[(Position + 1)..];
            if (rest[rest.IndexOfAny(dialect.Quote, (byte)'\n', (byte)'\r')] != dialect.Quote)
            {
                row.Fault = $"the quote that opens column {row.Count + 1} is not closed"
                    + (dialect.NoQuoteHint is { } hint ? $" (if quotes are ordinary text in this file, add {hint()})" : "");
            }
            return false;
        }
        Lines += spansLines ? CountLines(content) : 0;
        unescaped.Clear();
        for (int quote; (quote = content.IndexOf(dialect.Quote)) >= 0; content = content[(quote + 2)..])
            unescaped.Add(content[..(quote + 1)]);
        Add(row, unescaped.Length == 0 ? content : unescaped.Add(content).Written);
        row.QuotedCells++;
        Position = close + 1;
        if (!dialect.IsSpaces)
            SkipPadding();
        return true;
    }

    private void AddPlain(Row row)
    {
        int start = Position, end = EndOfCell(start);
        while (dialect.JoinsAngles && AngleGoesOn(start, end) is > 0 and int further)
            end = further;
        Position = end;
        while (end > start && dialect.IsPadding(bytes[end - 1]))
            end--;
        Add(row, Text[start..end]);
        if (dialect is { KeepsPadding: true, IsSpaces: false, StandIns: null })
            KeepPadding(row, start, end);
    }

    /// <summary>Spaces around a number are layout, but around words they are part of what someone typed.</summary>
    private void KeepPadding(Row row, int start, int end)
    {
        int first = start;
        while (first > 0 && dialect.IsPadding(bytes[first - 1]))
            first--;
        if (Position - first > end - start && Text[start..end].IndexOfAnyInRange((byte)'A', byte.MaxValue) >= 0)
            (row.SheetCells ??= []).Add(new(row.Count - 1, Encoding.UTF8.GetString(Text[first..Position]), null));
    }

    private void Add(Row row, ReadOnlySpan<byte> cell) =>
        row.Add(dialect.StandIns is { } standIns ? standIns.Restore(cell) : cell);

    /// <summary>Where the next word ends if it belongs to the angle before it, or else 0.</summary>
    private int AngleGoesOn(int start, int end)
    {
        if (bytes[end] != ' ' || !char.IsAsciiDigit((char)bytes[start]) || char.IsAsciiLetter((char)bytes[end - 1]))
            return 0;
        int further = EndOfCell(end + 1);
        ReadOnlySpan<byte> word = Text[(end + 1)..further];
        bool isHemisphere = word is [var letter] && "NSEWnsew"u8.Contains(letter);
        bool isPart =
            !char.IsAsciiDigit((char)bytes[end - 1]) && word is [>= (byte)'0' and <= (byte)'9', .., > (byte)'9' or < (byte)'0']
            && word.IndexOf("°"u8) < 0;
        return isHemisphere || isPart ? further : 0;
    }

    private int EndOfCell(int at)
    {
        while (!dialect.EndsCell(bytes[at]))
            at++;
        return at;
    }

    private void SkipPadding()
    {
        while (dialect.IsPadding(bytes[Position]))
            Position++;
    }
}
