namespace EuclideanMatching.Formats;

/// <summary>
/// Opens text whose rows have a thousand numbers or more. One such row shows its separator, where trying each separator on many
/// of them would take as long as reading the whole matrix.
/// </summary>
internal static class WideText
{
    private const int LeastCells = 1000, SampledRows = 16, FirstBytes = 1 << 16, MostBytes = 1 << 22;

    /// <summary>Null if the rows are narrower or less plain, or if the options say how to split them.</summary>
    public static CellTable? TryOpen(Lookahead text, ReadJob job)
    {
        if (job.Options is not { Separator: null, Quote: null, HeaderRow: null }
            || DelimitedRows.StartOfLine(text.Peek(FirstBytes), 2) < LeastCells)
            return null;
        ReadOnlySpan<byte> ahead = text.Peek(MostBytes);
        int second = DelimitedRows.StartOfLine(ahead, 2), third = DelimitedRows.StartOfLine(ahead, 3);
        ReadOnlySpan<byte> head = ahead[..DelimitedRows.StartOfLine(ahead, SampledRows + 1)];
        if (head.Length == ahead.Length || head.ContainsAny("[{(|"u8) || SeparatorOf(ahead[second..third]) is not { } separator
            || ahead[..second].Count(separator) < LeastCells)
            return null;
        var dialect = new Dialect(separator);
        List<SampleRow> sample = Sample.Take(new DelimitedRows(head.ToArray(), head.Length, dialect));
        return new DelimitedTable(text, dialect, sample, 0, job) { LineAfterSample = SampledRows + 1 };
    }

    /// <summary>Commas count only where nothing else parts the cells, as they may be decimal marks.</summary>
    private static byte? SeparatorOf(ReadOnlySpan<byte> line)
    {
        foreach (byte separator in "\t; ,"u8)
        {
            if (line.Count(separator) >= LeastCells)
                return separator == ' ' && line.Contains((byte)',') ? null : separator;
        }
        return null;
    }
}
