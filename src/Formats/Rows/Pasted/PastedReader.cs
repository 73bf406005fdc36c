namespace EuclideanMatching.Formats;

/// <summary>Opens text that was typed, or pasted from a console or a page.</summary>
internal static class PastedReader
{
    /// <summary>Null if the text is of no such kind, or if a separator is given.</summary>
    public static CellTable? TryOpen(Lookahead text, ReadJob job) => job.Options.Separator is not null
        ? null
        : ConsoleTable.TryOpen(text, job) ?? BoxedTable.TryOpen(text, job) ?? BracketList.TryOpen(text, job);

    /// <summary>Whether text that starts as JSON does has what only Python or a person would write.</summary>
    public static bool IsLooserThanJson(ReadOnlySpan<byte> head)
    {
        bool isQuoted = false, hasComma = false;
        for (int at = 0, depth = 0; at + 1 < head.Length; at++)
        {
            (char sign, char next) = ((char)head[at], (char)head[at + 1]);
            isQuoted ^= sign == '"';
            if (isQuoted)
            {
                at += sign == '\\' ? 1 : 0;
                continue;
            }
            if (sign is '/' or '`' || sign == '"' && next == ':')
                return false;
            depth += BracketScanner.Opens(sign) ? 1 : BracketScanner.Closes(sign) ? -1 : 0;
            hasComma |= sign == ',';
            if (sign is '(' or '\'' or '#' || sign == '.' && !char.IsAsciiDigit(next) || sign == '{' && next == '{'
                || depth == 0 && (sign == ',' || char.IsAsciiLetter(sign))
                || !hasComma && char.IsAsciiDigit(sign) && next == ' '
                && head[(at + 1)..].TrimStart((byte)' ') is [not ((byte)',' or (byte)']'), ..])
                return true;
        }
        return false;
    }
}
