namespace EuclideanMatching.Formats;

/// <summary>The first rows of a table, from which its layout is found.</summary>
internal static class Sample
{
    private const int MostCells = 200_000;

    /// <summary>Takes rows until <paramref name="dataRows"/> of them hold numbers. Rows without count for a tenth, and comments for nothing.</summary>
    public static List<SampleRow> Take(IRowSource source, int dataRows = 500)
    {
        List<SampleRow> rows = [];
        long cells = 0, tenths = 0;
        for (var row = new Row(); tenths < 10 * dataRows && cells < MostCells && source.Next(row); row = new Row())
        {
            rows.Add(new SampleRow(row));
            cells += row.Count + 1;
            tenths += rows[^1].HasData ? 10 : row.IsComment ? 0 : 1;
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
