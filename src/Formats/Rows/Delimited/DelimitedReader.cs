namespace EuclideanMatching.Formats;

/// <summary>Opens delimited text: finds its dialect from the first rows.</summary>
internal static class DelimitedReader
{
    private const int HeadBytes = 1 << 16, EnoughRows = 20;

    public static CellTable Open(Lookahead text, ReadJob job)
    {
        Dialect? declared = DeclaredDialect(text);
        int linesBefore = declared is null ? 0 : 1;
        for (int size = HeadBytes; ; size *= 4)
        {
            byte[] head = Head(text, size, out bool isAll);
            Dialect dialect = declared ?? DialectSniffer.Find(head, head.Length, job.Options);
            List<SampleRow> sample = Sample.Take(new DelimitedRows(head, head.Length, dialect) { Lines = linesBefore });
            if (!isAll && sample.FindAll(row => row.HasData).Count < EnoughRows)
            {
                if (size <= job.Limits.MaxLineBytes && size < 1 << 28)
                    continue;
                if (!sample.Exists(row => row.HasData) && size - head.Length > job.Limits.MaxLineBytes)
                    throw job.Error(linesBefore + DelimitedRows.CountLines(head) + 1, BlockCutter.TooLongFault(job.Limits) + ".");
                if (!sample.Exists(row => row.HasData))
                {
                    throw job.Error(
                        $"there are no numbers in its first rows (the limit of this search is {Wording.Bytes(size)}).");
                }
            }

            return new DelimitedTable(text, dialect, sample, linesBefore, job)
            {
                LineAfterSample = linesBefore + DelimitedRows.CountLines(head) + 1,
            };
        }
    }

    /// <summary>Takes off a first line such as <c>sep=;</c>, which tells Excel the separator.</summary>
    private static Dialect? DeclaredDialect(Lookahead text)
    {
        ReadOnlySpan<byte> head = text.Peek(HeadBytes);
        if (!head.StartsWith("sep="u8) || head[4..] is not [< 0x80 and var separator, (byte)'\n' or (byte)'\r', ..]
            || Dialect.IsLineEnd(separator) || char.IsAsciiLetterOrDigit((char)separator) || "\"+-."u8.Contains(separator))
        {
            return null;
        }
        text.Skip(DelimitedRows.StartOfLine(head, 2));
        return new Dialect(separator);
    }

    /// <summary>A copy of the whole lines among the first bytes.</summary>
    private static byte[] Head(Lookahead text, int size, out bool isAll)
    {
        ReadOnlySpan<byte> ahead = text.Peek(size + 1);
        isAll = ahead.Length <= size;
        return isAll ? [.. ahead, (byte)'\n'] : ahead[..BlockCutter.WholeLines(ahead[..size], 0, size)].ToArray();
    }
}
