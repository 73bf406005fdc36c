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

    /// <summary>A byte that UTF-8 never has.</summary>
    public const byte NoQuote = 0xFF;

    public static Dialect Spaces { get; } = new((byte)' ');

    public byte Quote { get; init; } = (byte)'"';

    /// <summary>Set if the separator or the quote stands in for a character beyond ASCII.</summary>
    public StandIns? StandIns { get; init; }

    /// <summary>Spells the option that turns quotes off, unless the options name the quote.</summary>
    public Func<string>? NoQuoteHint { get; init; }

    /// <summary>Whether the spaces around unquoted words are noted, to be written back.</summary>
    public bool KeepsPadding { get; init; }

    /// <summary>Whether a cell is just the bytes up to the next separator, and no number can run on into it.</summary>
    public bool IsSimple => !JoinsAngles && StandIns is null && !MayBeInNumber(Separator) && !MayBeInNumber(Quote);

    public bool IsSpaces => Separator == ' ';

    public Framing Framing => IsSpaces ? Framing.Spaces : Separator == ';' ? Framing.Semicolons : Framing.Separators;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLineEnd(byte next) => next is (byte)'\n' or (byte)'\r';

    /// <summary>The length of the comment sign that the line starts with, or 0.</summary>
    public int CommentSign(ReadOnlySpan<byte> line) => line switch
    {
        [var first, ..] when first == Separator || first == Quote => 0,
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
        for (int at = open + 1; text[at..].IndexOf(Quote) is >= 0 and int distance; at += 2)
        {
            at += distance;
            int after = at + 1;
            if (after < text.Length && text[after] == Quote)
                continue;
            while (after < text.Length && !IsSpaces && IsPadding(text[after]))
                after++;
            return after == text.Length ? Unclosed : EndsCell(text[after]) ? at : Stray;
        }
        return Unclosed;
    }

    private static bool MayBeInNumber(byte sign) =>
        char.IsAsciiLetterOrDigit((char)sign) || sign is (byte)'+' or (byte)'-' or (byte)'.';
}
