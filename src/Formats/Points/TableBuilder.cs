namespace EuclideanMatching.Formats;

/// <summary>Takes blocks from any thread, and joins them in their order.</summary>
internal sealed class TableBuilder(Reading reading, ReadJob job)
{
    private const int ValuesInBlock = 1 << 16, ValuesForThread = 1 << 18;

    private readonly List<PointBlock?> blocks = [];
    private long values;

    /// <summary>Reads the rows of a source that has no blocks to hand out.</summary>
    public static RawTable ReadRows(IRowSource rows, Reading reading, ReadJob job)
    {
        var builder = new TableBuilder(reading, job);
        var points = new PointCollector(reading, job);
        int index = 0;
        for (var row = new Row(); !points.HasFailed && rows.Next(row);)
        {
            if (points.Count >= ValuesInBlock / reading.Axes.Count)
                builder.Add(index++, points.Take(lines: 0));
            points.Add(row);
        }
        builder.Add(index, points.Take(lines: 0));
        return builder.Build(linesBefore: 0);
    }

    public void Add(int index, PointBlock block)
    {
        lock (blocks)
        {
            while (blocks.Count <= index)
                blocks.Add(null);
            blocks[index] = block;
            values += block.Coordinates.Length;
            if (values / reading.Axes.Count > job.Limits.MaxPoints)
                throw job.Error($"it has more than the limit of {job.Limits.MaxPoints} points.");
            if (values > Array.MaxLength)
                throw job.Error($"it has more than the limit of {Array.MaxLength} coordinates in all.");
        }
    }

    public RawTable Build(long linesBefore)
    {
        List<string> skipped = [];
        long skippedCount = 0, lookLikeComments = 0, lookLikePoints = 0;
        var positions = new RowPositions();
        int count = 0;
        foreach (PointBlock? block in blocks)
        {
            foreach (RowFault fault in block!.Faults)
                Report(fault, block, linesBefore, skipped);
            positions.Append(block.Positions, count);
            count += block.Coordinates.Length / reading.Axes.Count;
            linesBefore += block.Lines;
            skippedCount += block.InvalidRows;
            lookLikeComments += block.LookLikeComments;
            lookLikePoints += block.LookLikePoints;
        }
        if (skippedCount > 0)
            new FaultAdvice(reading, job).WarnOfSkipped(blocks, count);
        if (lookLikePoints > 0)
            job.Note($"Passed over {Wording.Count(lookLikePoints, "row")} of data behind a comment sign.");
        if (lookLikeComments > 0)
        {
            job.Note($"Read {Wording.Count(lookLikeComments, "point")} whose row starts with a comment sign. "
                + "A comment needs a space after its sign.");
        }

        IdList? ids = reading.IdColumn >= 0 ? new IdList(blocks.ConvertAll(block => block!.Ids)) : null;
        bool hasSpareIds = reading.SpareIdColumn >= 0 && count <= PointCollector.MostSpareIds;
        return new RawTable(reading, JoinCoordinates(), ids, skippedCount, skipped)
        {
            Positions = positions,
            Labels = JoinLabels(count),
            SpareIds = hasSpareIds ? new IdList(blocks.ConvertAll(block => block!.SpareIds)) : null,
        };
    }

    private void Report(RowFault fault, PointBlock block, long linesBefore, List<string> skipped)
    {
        string text = $"{job.LineWord} {linesBefore + fault.Line}{fault.Text}";
        if (fault.IsFatal || !job.Options.SkipInvalid)
        {
            string advice = new FaultAdvice(reading, job).After(fault, blocks.GetRange(0, blocks.IndexOf(block) + 1));
            throw new InvalidInputException($"{job.Name}, {text}.{advice}");
        }
        if (skipped.Count < PointCollector.ReportedFaults)
            skipped.Add(text);
    }

    private LabelList[] JoinLabels(int count)
    {
        var lists = new LabelList[reading.Columns.Labels.All.Length];
        for (int at = 0; at < lists.Length; at++)
        {
            lists[at] = LabelList.Join(blocks.ConvertAll(block => block!.Labels[at]), count);
            if (lists[at].Merged is var (first, second))
            {
                job.Warn($"In column {reading.Columns.Mention(reading.Columns.Labels.All[at])}, {Wording.Quote(first)} and "
                    + $"{Wording.Quote(second)} are one label, as numbers compare by value. To part them, add a letter.");
            }
        }
        return lists;
    }

    /// <summary>Most of this time goes on touching fresh memory, which threads can do side by side.</summary>
    private double[] JoinCoordinates()
    {
        double[] coordinates = HugePages.Array<double>((int)values);
        int threads = (int)Math.Clamp(values / ValuesForThread, 1, Math.Max(job.Options.Threads, 1)), started = 0;
        Workers.Share(threads, () =>
        {
            int share = Interlocked.Increment(ref started) - 1, start = 0;
            foreach (PointBlock? block in blocks)
            {
                if ((long)start * threads / (values + 1) == share)
                    Array.Copy(block!.Coordinates, 0, coordinates, start, block.Coordinates.Length);
                start += block!.Coordinates.Length;
            }
        });
        return coordinates;
    }
}
