namespace EuclideanMatching.Formats;

/// <summary>How the rows of one table become points.</summary>
internal sealed record Reading(Columns Columns, Axes Axes, int IdColumn, Notation Notation)
{
    /// <summary>A row with fewer cells has lost one, and the rest may have shifted.</summary>
    public int LeastCells { get; init; }

    /// <summary>A row with more cells has gained one, and the rest may have shifted.</summary>
    public int MostCells { get; init; } = int.MaxValue;

    /// <summary>The first row of the sample that belongs to the data.</summary>
    public int FirstRow { get; init; }

    /// <summary>A column of codes to use as ids if the chosen ones repeat further down, or −1.</summary>
    public int SpareIdColumn { get; init; } = -1;

    public StatedCount? StatedRows { get; init; }

    public IReadOnlyList<ReadChoice> Choices { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>Finds the reading from the sample, or returns null if the input holds no table at all.</summary>
    public static Reading? Find(CellTable cells, ReadJob job)
    {
        (List<SampleRow> sample, Framing framing, Declaration declared) = (cells.Sample, cells.Framing, cells.Declared);
        Heading heading = declared.Names is { } names ? new(new ColumnNames(names), 0) : Heading.Find(sample, framing, job.Options);
        List<SampleRow> rows =
            sample.GetRange(heading.FirstRow, sample.Count - heading.FirstRow).FindAll(row => !row.Cells.IsComment);
        if (heading.Names is not { Count: > 0 } && !rows.Exists(row => row.HasData))
        {
            SampleRow? first = rows.Find(row => !row.Cells.MayBeComment);
            return first is null ? null : throw NoNumbers(first.Cells, job);
        }
        if (heading.Passed > 0)
            NoteTitles(sample, heading, job);

        var columns = new Columns(heading.Names, rows, job);
        int id = job.Options.IdColumn is { } asked ? columns.Resolve(asked, Hint.Id()) : -1;
        Axes axes = new CoordinateChooser(columns, job, id).Choose(declared.Coordinates is { } preset ? [.. preset] : null, declared.Metric);
        if (id < 0)
            id = declared.IdColumn ?? ChooseId(columns, axes, framing);
        if (job.Options is { Standardization: not Standardization.None, Columns: null } && heading.Names is not null)
            NoteUnusedCovariates(columns, axes, id, job);

        int last = columns.Count - 1, lastUsed = id;
        foreach (int column in axes.Columns)
            lastUsed = Math.Max(lastUsed, column);
        // Free text after the last column in use may have any number of words.
        bool endsInWords =
            framing == Framing.Spaces && last > lastUsed && !columns[lastUsed + 1].IsNumeric && axes.Columns[0] == 0;
        bool isAddressed = heading.Names is not null && framing == Framing.Grid;
        return new Reading(columns, axes, id, declared.HasDecimalPoints && job.Options.DecimalMark == DecimalMark.Automatic
            ? Notation.Point
            : Notations.Find(rows, axes, framing, job))
        {
            FirstRow = heading.FirstRow,
            StatedRows = declared.RowCount,
            LeastCells = framing == Framing.Spaces && !endsInWords ? columns.Count : 0,
            MostCells = endsInWords || isAddressed ? int.MaxValue : columns.Count,
        };
    }

    /// <summary>Without a header, an id that lacks its coordinates looks like a title, so the note shows it.</summary>
    private static void NoteTitles(List<SampleRow> sample, Heading heading, ReadJob job)
    {
        SampleRow? last = heading.Names is null
            ? sample.GetRange(0, heading.FirstRow).FindLast(row => !row.Cells.IsComment && !row.Cells.MayBeComment)
            : null;
        job.Note($"Passed over {Wording.Count(heading.Passed, "row")} of titles or units above the data"
            + (last is null ? "." : $", up to {Wording.Quote(last.Cells.Text(0))} in {job.LineWord} {last.Cells.Line}."));
    }

    private static void NoteUnusedCovariates(Columns columns, Axes axes, int id, ReadJob job)
    {
        if (columns.Where(column => column != id && !axes.Uses(column) && !columns[column].IsEmpty) is [_, ..] unused)
        {
            job.Note($"The pairs take no account of column {Wording.List(unused.ConvertAll(columns.Mention))}. "
                + $"To match on a column, code it as numbers and name it in {job.Spell(Hint.Columns())}.");
        }
    }

    private static int ChooseId(Columns columns, Axes axes, Framing framing)
    {
        bool IsFree(int column) => !axes.Uses(column) && (columns.Rows.Count == 0 || !columns[column].IsEmpty);

        int first = columns.First;
        bool firstIsText = first >= 0 && IsFree(first) && (!columns[first].IsNumeric || columns[first].IsZeroPadded);
        if (columns.Names is not { } names)
            return firstIsText ? first : -1;
        if (names.Ids(qualified: false).FindAll(IsFree) is [int named, ..])
            return named;
        if (names.Ids(qualified: true).FindAll(column => IsFree(column) && columns[column].TellsRowsApart) is [int qualified, ..])
            return qualified;
        // The order of a record's keys means nothing.
        if (firstIsText && framing != Framing.Records && columns[first].TellsRowsApart)
            return first;
        if (names.Serials().FindAll(column => IsFree(column) && columns[column].TellsRowsApart) is [int serial, ..])
            return serial;
        return columns.Where(column => IsFree(column) && !columns[column].IsNumeric
            && columns[column].TellsRowsApart) is [int only] ? only : -1;
    }

    private static InvalidInputException NoNumbers(Row row, ReadJob job) => job.Error(row.Line,
        $"{row.Fault ?? $"{Wording.Quote(row.Text(0))} is not a number"}, and no coordinates follow. "
            + "Each point needs a row, with each coordinate as a number in a column of its own.");
}
