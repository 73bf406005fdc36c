namespace EuclideanMatching.Formats;

/// <summary>Gathers the points of one block after another. Each thread has its own.</summary>
internal sealed class PointCollector(Reading reading, ReadJob job)
{
    public const int ReportedFaults = 10;

    /// <summary>A longer table does without spare ids, which would slow its reading down.</summary>
    public const int MostSpareIds = 100_000;

    private readonly int dimensions = reading.Axes.Count;
    private readonly IdBuffer ids = new(), spareIds = new();
    private double[] coordinates = new double[16 * reading.Axes.Count];
    private List<RowFault> faults = [];
    private RowPositions positions = new();
    private long invalidRows, malformedRows, swappedRows;
    private int roomForSpareIds = reading.SpareIdColumn >= 0 ? MostSpareIds : 0;
    private int lookLikeComments, lookLikePoints;

    public CellParser Cells { get; } = new(reading, job);

    /// <summary>Where the next point's labels go, before <see cref="Keep"/>.</summary>
    public LabelBuffer[] Labels { get; } = LabelBuffers(reading, job);

    public int Count { get; private set; }

    /// <summary>Whether an invalid row has ended the reading.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Where the next point's coordinates go, before <see cref="Keep"/>.</summary>
    public ref double Next(int axis) => ref coordinates[Count * dimensions + axis];

    public void Keep(ReadOnlySpan<byte> id, ReadOnlySpan<byte> spareId)
    {
        if (reading.IdColumn >= 0)
            ids.Add(id);
        if (roomForSpareIds > 0)
        {
            roomForSpareIds--;
            spareIds.Add(spareId);
        }
        foreach (LabelBuffer labels in Labels)
            labels.Keep();
        if (++Count * dimensions == coordinates.Length)
            Grow();
    }

    public void Add(Row row)
    {
        (Cells.NamedAnOption, Cells.Kind) = (false, FaultKind.Malformed);
        string? fault = Parse(row);
        if (row.IsComment)
        {
            lookLikePoints += fault is null ? 1 : 0;
        }
        else if (fault is null)
        {
            lookLikeComments += row.MayBeComment ? 1 : 0;
            Keep(reading.IdColumn >= 0 ? row[reading.IdColumn] : [],
                reading.SpareIdColumn >= 0 ? row[reading.SpareIdColumn] : []);
        }
        else if (!row.MayBeComment || IsDamagedData(row))
        {
            HasFailed = !job.Options.SkipInvalid;
            positions.LeaveOut(Count, 1);
            malformedRows += Cells.Kind == FaultKind.Missing ? 0 : 1;
            swappedRows += Cells.Kind == FaultKind.Swapped ? 1 : 0;
            if (invalidRows++ < ReportedFaults)
            {
                string record = row.Record > 0 ? $" (record {row.Record})" : "";
                faults.Add(new RowFault(row.Line, record + fault, Cells.NamedAnOption) { Kind = Cells.Kind });
            }
        }
    }

    /// <summary>Hands over what was gathered, and starts afresh.</summary>
    public PointBlock Take(long lines)
    {
        var block = new PointBlock
        {
            Coordinates = new double[Count * dimensions],
            Ids = ids.Take(),
            SpareIds = spareIds.Take(),
            Labels = Array.ConvertAll(Labels, labels => labels.Take()),
            Positions = positions,
            Lines = lines,
            Faults = faults,
            InvalidRows = invalidRows,
            MalformedRows = malformedRows,
            SwappedRows = swappedRows,
            LookLikeComments = lookLikeComments,
            LookLikePoints = lookLikePoints,
        };
        Array.Copy(coordinates, block.Coordinates, block.Coordinates.Length);
        (Count, faults, invalidRows, lookLikeComments, lookLikePoints) = (0, [], 0, 0, 0);
        (positions, malformedRows, swappedRows) = (new RowPositions(), 0, 0);
        return block;
    }

    private string? Parse(Row row)
    {
        if (row.Fault is not null)
            return $": {row.Fault}";
        if (row.HasCellsFrom(reading.MostCells))
            return WrongWidth(row) + (row.Record > 0 ? "" : " (a value that holds the separator needs quotes)");
        for (int axis = 0; axis < dimensions; axis++)
        {
            if (Cells.Parse(row, axis, out Next(axis)) is { } fault)
                return $", column {reading.Columns.Mention(reading.Axes.Columns[axis])}: {fault}";
        }
        return row.Count < reading.LeastCells ? WrongWidth(row) : ParseLabels(row);
    }

    private string? ParseLabels(Row row)
    {
        foreach (LabelBuffer labels in Labels)
        {
            if (labels.TrySet(row[labels.Column], row.IsStoredNumber(labels.Column)))
                continue;
            Cells.Kind = FaultKind.Missing;
            string text = row.Text(labels.Column).Trim();
            return $", column {reading.Columns.Mention(labels.Column)}: "
                + (text.Length == 0 ? "the label is missing" : $"{Wording.Quote(text)} stands for a missing label");
        }
        return null;
    }

    private static LabelBuffer[] LabelBuffers(Reading reading, ReadJob job)
    {
        int[] columns = reading.Columns.Labels.All;
        var buffers = new LabelBuffer[columns.Length];
        for (int at = 0; at < buffers.Length; at++)
            buffers[at] = new LabelBuffer(columns[at], new Spellings(reading.Notation, job.Missing));
        return buffers;
    }

    private string WrongWidth(Row row) =>
        $": the row has {Wording.Count(row.Count, "value")}, but the table has {Wording.Count(reading.Columns.Count, "column")}";

    /// <summary>
    /// Whether an invalid row that starts with a comment sign is data all the same: <c>#N/A,2</c> or <c>#12,,2</c>.
    /// </summary>
    private bool IsDamagedData(Row row)
    {
        if (reading.Axes.Uses(0))
            return SampleRow.IsNoValue(row.Text(0));
        bool hasCoordinate = false, isEmpty = true;
        for (int axis = 0; axis < dimensions; axis++)
        {
            hasCoordinate |= Cells.Parse(row, axis, out _) is null;
            isEmpty &= row[reading.Axes.Columns[axis]].IsEmpty;
        }
        return row.Count == reading.Columns.Count
            && (hasCoordinate || isEmpty && row[0] is [_, >= (byte)'0' and <= (byte)'9', ..]);
    }

    private void Grow()
    {
        var moreCoordinates = new double[2L * coordinates.Length];
        Array.Copy(coordinates, moreCoordinates, coordinates.Length);
        coordinates = moreCoordinates;
    }
}
