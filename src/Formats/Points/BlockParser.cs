namespace EuclideanMatching.Formats;

/// <summary>Parses the rows of delimited text on several threads, each taking the next block when it is free.</summary>
internal sealed class BlockParser(Lookahead text, Dialect dialect, Reading reading, ReadJob job)
{
    private const int BlocksForOneThread = 4;

    private readonly BlockCutter cutter = new(text, dialect, job.Limits);
    private readonly TableBuilder builder = new(reading, job);
    private readonly StrayQuotes strayQuotes = new(job);
    private int taken;
    private volatile bool stopped;

    public DelimitedTable.Extent? TableExtent { get; init; }

    public RawTable Parse(long linesBefore)
    {
        // A small file is done before a second thread would have started.
        Work(BlocksForOneThread);
        if (!stopped)
            Workers.Share(job.Options.Threads, () => Work(int.MaxValue));
        strayQuotes.WarnOfFirst(linesBefore);
        return builder.Build(linesBefore);
    }

    private void Work(int blocks)
    {
        var points = new PointCollector(reading, job);
        CleanRows? clean = !dialect.IsSimple || !reading.Axes.ArePlainColumns ? null : new CleanRows(dialect, reading, points);
        var row = new Row();
        byte[] buffer = [];
        try
        {
            while (blocks-- > 0 && Take(ref buffer, out int index) is > 0 and int length)
            {
                var rows = new DelimitedRows(buffer, length, dialect);
                while (!points.HasFailed)
                {
                    clean?.Read(buffer, length, rows);
                    if (rows.Position == length)
                        break;
                    rows.Split(row);
                    if (!row.IsBlank)
                        points.Add(row);
                }
                // The blocks before this one are all taken and will be finished, so the first fault is the one reported.
                if (points.HasFailed)
                    stopped = true;
                strayQuotes.Add(index, rows);
                builder.Add(index, points.Take(rows.Lines));
            }
        }
        catch
        {
            stopped = true;
            throw;
        }
    }

    private int Take(ref byte[] buffer, out int index)
    {
        lock (cutter)
        {
            index = taken++;
            if (stopped)
                return 0;
            int length = 0, wanted = 0;
            try
            {
                length = cutter.Next(ref buffer);
                if (length == BlockCutter.TooLong)
                    builder.Add(index, PointBlock.Unreadable(BlockCutter.TooLongFault(job.Limits)));
                return wanted = length > 0 && TableExtent is not null ? TableExtent(buffer.AsSpan(0, length)) : length;
            }
            finally
            {
                if (wanted <= 0 || wanted < length)
                    stopped = true;
            }
        }
    }
}
