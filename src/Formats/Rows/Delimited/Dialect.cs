using System.Runtime.CompilerServices;

namespace EuclideanMatching.Formats;

/// <summary>How delimited text is split into cells.</summary>
/// <param name="Separator">The byte between cells. A space stands for any run of spaces and tabs.</param>
/// <param name="JoinsAngles">Whether the spaces inside <c>40° 42' N</c> separate nothing.</param>
internal sealed record Dialect(byte Separator, bool JoinsAngles = false)
{
    /// <summary>The quote opens no quoted cell, and is part of the text.</summary>
    public const int Stray = -1;

    /// <summary>The text ends before the quote is closed.</summary>
    public const int Unclosed = -2;

    public static Dialect Spaces { get; } = new((byte)' ');

    public bool IsSpaces => Separator == ' ';

    public Framing Framing => IsSpaces ? Framing.Spaces : Separator == ';' ? Framing.Semicolons : Framing.Separators;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLineEnd(byte next) => next is (byte)'\n' or (byte)'\r';

    /// <summary>The length of the comment sign that the line starts with, or 0.</summary>
    public static int CommentSign(ReadOnlySpan<byte> line) => line switch
    {
        [(byte)'#' or (byte)'%', ..] => 1,
        [(byte)'/', (byte)'/', ..] => 2,
        [(byte)'`', (byte)'`', (byte)'`', ..] => 3,
        _ => 0,
    };

    /// <summary>Whether the byte pads a cell, and is dropped from its ends.</summary>
    public bool IsPadding(byte next) => next == ' ' || next == '\t' && Separator != '\t';

    public bool EndsCell(byte next) => next == Separator || IsLineEnd(next) || next == '\t' && IsSpaces;

    /// <summary>Where the quote that opens a cell is closed, or <see cref="Stray"/> or <see cref="Unclosed"/>.</summary>
    public int ClosingQuote(ReadOnlySpan<byte> text, int open)
    {
        for (int at = open + 1; text[at..].IndexOf((byte)'"') is >= 0 and int distance; at += 2)
        {
            at += distance;
            int after = at + 1;
            if (after < text.Length && text[after] == '"')
                continue;
            while (after < text.Length && !IsSpaces && IsPadding(text[after]))
                after++;
            return after == text.Length ? Unclosed : EndsCell(text[after]) ? at : Stray;
        }
        return Unclosed;
    }
}
