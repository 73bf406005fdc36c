namespace EuclideanMatching.Formats;

/// <summary>The first rows of a table, from which its layout is found.</summary>
internal static class Sample
{
    /// <summary>How many rows with numbers a sample usually has.</summary>
    public const int Rows = 500;

    private const int MostCells = 200_000, LongRun = 1000;

    /// <summary>
    /// Takes rows until <paramref name="dataRows"/> of them hold numbers. Rows without count for a tenth, and comments for
    /// nothing.
    /// </summary>
    public static List<SampleRow> Take(IRowSource source, int dataRows = Rows)
    {
        List<SampleRow> rows = [];
        long cells = 0, tenths = 0;
        bool afterComment = false;
        for (var row = new Row(); tenths < 10 * dataRows && cells < MostCells && source.Next(row); row = new Row())
        {
            var sampled = new SampleRow(row);
            bool isComment = row.IsComment || row.MayBeComment && !sampled.HasData;
            // A long run of comments must not crowd out the data. Its last one is kept, as it may be the header.
            if (isComment && afterComment && rows.Count > LongRun)
            {
                rows[^1] = sampled;
                continue;
            }
            rows.Add(sampled);
            afterComment = isComment;
            cells += isComment ? 0 : row.Count;
            tenths += sampled.HasData ? 10 : isComment ? 0 : 1;
        }
        return rows;
    }

    /// <summary>The most common number of cells in the rows that hold numbers. Of equals, the one that got there first.</summary>
    public static int UsualWidth(List<SampleRow> rows, int start = 0)
    {
        int widest = 0, usual = 0;
        foreach (SampleRow row in rows)
            widest = Math.Max(widest, row.Count);
        int[] counts = new int[widest + 1];
        for (int at = start; at < rows.Count; at++)
        {
            if (rows[at].HasData && ++counts[rows[at].Count] > counts[usual])
                usual = rows[at].Count;
        }
        return usual;
    }
}
