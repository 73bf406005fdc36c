namespace EuclideanMatching.Formats;

/// <summary>Parses one block of rows after another. Each thread has its own.</summary>
internal abstract unsafe class RowBlock
{
    /// <summary>
    /// Keeps a row of plain cells and returns its line end, or returns null and leaves it to <see cref="Add"/>.
    /// </summary>
    public abstract byte* TryAddPlain(byte* row, long line);

    /// <summary>Keeps any row, or returns what is wrong with it.</summary>
    public abstract string? Add(Row row);

    /// <summary>Hands over the rows that were kept. Blocks do this one at a time, in the order of the file.</summary>
    public abstract void Commit(long linesBefore);
}

/// <summary>
/// Parses a table's rows on several threads, and commits them in order, so the first fault is the one reported.
/// </summary>
internal sealed unsafe class OrderedBlocks(DelimitedTable table, Lookahead text, long lines, Func<RowBlock> create, ReadJob job)
{
    private const int BlocksForOneThread = 4, CellsInBlock = 1 << 14;

    private readonly BlockCutter cutter = new(text, table.Dialect, job.Limits);
    private readonly object turn = new();
    private int taken, committed;
    private bool hasEnded, hasWarned;
    private volatile bool hasFailed;

    public static void Read(CellTable cells, int firstRow, Func<RowBlock> create, ReadJob job)
    {
        if (cells is not DelimitedTable table)
        {
            ReadRows(cells.RowsFrom(firstRow), create(), job);
            return;
        }
        Lookahead text = table.TextFrom(firstRow, out long lines);
        var blocks = new OrderedBlocks(table, text, lines, create, job);
        blocks.Work(BlocksForOneThread);
        if (!blocks.hasEnded)
            Workers.Share(job.Options.Threads, () => blocks.Work(int.MaxValue));
        // A packed file's checksum comes last.
        text.CopyTo(Stream.Null);
    }

    private static void ReadRows(IRowSource rows, RowBlock block, ReadJob job)
    {
        var row = new Row();
        for (long cells = 0; rows.Next(row);)
        {
            if (row.Record > 0)
                (row.Line, job.LineWord) = (row.Record, "record");
            string? fault = Add(row, block);
            if (fault is not null || (cells += row.Count) > CellsInBlock)
            {
                block.Commit(linesBefore: cells = 0);
                job.Options.CancellationToken.ThrowIfCancellationRequested();
            }
            if (fault is not null)
                throw job.Error(row.Line, fault);
        }
        block.Commit(linesBefore: 0);
    }

    private static string? Add(Row row, RowBlock block) =>
        row.IsBlank || row.IsComment ? null : row.Fault is { } fault ? fault + "." : block.Add(row);

    private void Work(int blocks)
    {
        RowBlock block = create();
        var row = new Row();
        byte[] buffer = [];
        try
        {
            while (blocks-- > 0 && Take(ref buffer, out int index) is not 0 and int length)
            {
                var rows = new DelimitedRows(buffer, length, table.Dialect);
                row.Line = 1;
                string? fault = length == BlockCutter.TooLong ? BlockCutter.TooLongFault(job.Limits) + "."
                    : Parse(buffer, length, rows, row, block);
                if (!AwaitTurn(index))
                    return;
                block.Commit(lines);
                if (fault is not null)
                    throw job.Error(lines + row.Line, fault);
                if (!hasWarned && (hasWarned = rows.FirstSwallowed is not null))
                    StrayQuotes.Warn(rows.FirstSwallowed!, lines, job);
                lines += rows.Lines;
                PassTurn();
            }
        }
        catch
        {
            hasFailed = true;
            PassTurn();
            throw;
        }
    }

    private string? Parse(byte[] buffer, int length, DelimitedRows rows, Row row, RowBlock block)
    {
        bool isSimple = table.Dialect.IsSimple;
        fixed (byte* start = buffer)
        {
            while (rows.Position < length)
            {
                if (isSimple && block.TryAddPlain(start + rows.Position, rows.Lines + 1) is var end && end is not null)
                {
                    int next = (int)(end - start) + 1;
                    rows.Position = *end == '\r' && next < length && end[1] == '\n' ? next + 1 : next;
                    rows.Lines++;
                    continue;
                }
                rows.Split(row);
                if (Add(row, block) is { } fault)
                    return fault;
            }
        }
        return null;
    }

    private int Take(ref byte[] buffer, out int index)
    {
        lock (cutter)
        {
            index = taken++;
            int length = hasEnded || hasFailed ? 0 : cutter.Next(ref buffer);
            int wanted = length > 0 && table.TableExtent is { } extent ? extent(buffer.AsSpan(0, length)) : length;
            hasEnded = wanted <= 0 || wanted < length;
            return wanted;
        }
    }

    private bool AwaitTurn(int index)
    {
        // The turn mostly comes sooner than a sleeping thread would wake.
        for (var spin = default(SpinWait); Volatile.Read(ref committed) != index && spin.Count < 50;)
            spin.SpinOnce(sleep1Threshold: -1);
        lock (turn)
        {
            while (committed != index && !hasFailed)
                Monitor.Wait(turn);
            return !hasFailed;
        }
    }

    private void PassTurn()
    {
        lock (turn)
        {
            committed++;
            Monitor.PulseAll(turn);
        }
    }
}
