using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>All cells of a user's table, and what has been worked out from them so far.</summary>
internal sealed class TableCells
{
    private readonly List<int> lines = [], positions = [];
    private readonly ColumnNumbers?[] numbers;
    private readonly int[] contents;

    public TableCells(CellTable cells, IReadOnlyList<string> ignored, ReadJob job)
    {
        (Job, Layout) = (job, new TableLayout(cells, ignored, job));
        (IdColumn, Choices) = (Layout.Id.Column, Layout.Choices);
        IsTyped = cells.Framing is Framing.Grid or Framing.Records;
        (numbers, contents) = (new ColumnNumbers?[Layout.Columns.Count], new int[Layout.Columns.Count]);
        Array.Fill(contents, -1);
        Widen(Layout.Columns.Count);
        ReadRows(cells.RowsFrom(Layout.Heading.FirstRow));
        if ((Layout.Declared.RowCount ?? Layout.Heading.Count) is { } stated)
            RowsToPoints.CheckCount(stated, RowCount == 0 ? 0 : positions[^1], job);
        RowReview.MarkTotals(this);
        if (IdColumn >= 0 && RowReview.ResolveRepeatedIds(this) is { } reading)
            (IdColumn, Choices) = (reading.IdColumn, reading.Choices);
    }

    public ReadJob Job { get; }

    public TableLayout Layout { get; }

    /// <summary>The layout's columns, and after them any that only some long rows have.</summary>
    public List<CellColumn> Columns { get; } = [];

    public int RowCount => lines.Count;

    public int IdColumn { get; }

    public IReadOnlyList<ReadChoice> Choices { get; }

    /// <summary>Whether the format tells numbers from text, so that text of digits is meant as text.</summary>
    public bool IsTyped { get; }

    /// <summary>The rows that are not data, with the reason for each.</summary>
    public Dictionary<int, string> NotData { get; } = [];

    public RowCoordinates? Coordinates => field ??= Layout.Coordinates is null ? null : new RowCoordinates(this);

    public bool IsData(int row) => NotData.Count == 0 || !NotData.ContainsKey(row);

    public int Position(int row) => positions[row];

    public ReadOnlySpan<byte> OwnId(int row) => IdColumn < 0 ? [] : FormulaGuard.Remove(Columns[IdColumn][row]);

    /// <summary>The column's name as it was written, which may be empty.</summary>
    public string Header(int column) => Layout.Columns.Name(column).Text;

    public void CheckRow(int row)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(row);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, RowCount);
    }

    public ColumnNumbers NumbersOf(int column) => numbers[column] ??= new ColumnNumbers(this, column);

    public ColumnContent ContentOf(int column) =>
        (ColumnContent)(contents[column] >= 0 ? contents[column] : contents[column] = (int)ContentSigns.Judge(this, column));

    /// <summary>
    /// Of the spellings of one label, the first in the alphabet is given, so the order of rows decides nothing.
    /// </summary>
    public string?[] LabelsOf(int column)
    {
        var spellings = new Spellings(Layout.Notation, Job.Missing);
        var keys = new string?[RowCount];
        for (int row = 0; row < keys.Length; row++)
            keys[row] = IsData(row) ? spellings.Of(Columns[column][row], Columns[column].IsStoredNumber(row)).Key : null;
        Dictionary<string, string> names = [];
        foreach (Spelling spelling in spellings.All)
        {
            string text = Encoding.UTF8.GetString(spelling.Bytes).Trim();
            if (spelling.Key is { } key && (!names.TryGetValue(key, out string? other) || string.CompareOrdinal(text, other) < 0))
                names[key] = text;
        }
        return Array.ConvertAll(keys, key => key is null ? null : names[key]);
    }

    /// <summary>Stops at a malformed value, or warns that it and those like it count as missing.</summary>
    public void RefuseOrWarn(int row, string fault, int count)
    {
        string place = $"{Job.LineWord} {lines[row]}{fault}";
        if (!Job.Options.SkipInvalid)
            throw new InvalidInputException($"{Job.Name}, {place}. To count it as missing, add {Job.Spell(Hint.SkipInvalid)}.");
        Job.Warn($"Took {Wording.Count(count, "malformed value")} for missing. The first is in {place}.");
    }

    public void WarnOfSentinels(int column, double[] values)
    {
        double[] present = Array.FindAll(values, double.IsFinite);
        if (present.Length > 0 && Layout.Coordinates?.Uses(column) != true)
            Sentinels.Warn(new RawTable(ReadingOf(TableLayout.Plain([column]), Layout.Notation), present, null, 0, []), Job);
    }

    public Reading ReadingOf(Axes axes, Notation notation) => new(Layout.Columns, axes, IdColumn, notation);

    /// <summary>Puts the cells of some columns back into a row, for the parsers that take one.</summary>
    public void Fill(Row cells, int row, List<int> columns)
    {
        cells.Reset(lines[row]);
        foreach (int column in columns)
            cells.Set(column, Columns[column][row], Columns[column].IsStoredNumber(row));
    }

    private void ReadRows(IRowSource rows)
    {
        int width = Layout.Columns.Count, position = 0, comments = 0;
        bool endsInWords = Layout.Framing == Framing.Spaces && Layout.Used.Count > 0
            && Interpreter.EndsInWords(Layout.Columns, Layout.Used, IdColumn);
        bool mayShift = !endsInWords && (Layout.Framing != Framing.Grid || Layout.Heading.Names is null);
        for (var row = new Row(); rows.Next(row);)
        {
            bool isComment = row.IsComment || row.MayBeComment && !LooksLikeData(row, width);
            // A comment with a cell for each column may be a row that was put aside, or one that starts with "# 5".
            if (isComment && (row.Count != width || width == 1 || Layout.Framing == Framing.Spaces))
            {
                comments++;
                continue;
            }
            Add(row, isComment ? position : ++position);
            if (isComment)
                NotData[RowCount - 1] = "a comment";
            else if (row.Fault is not null)
                Skip(row, row.Fault);
            else if (mayShift && (row.HasCellsFrom(width) || Layout.Framing == Framing.Spaces && row.Count < width))
                Skip(row, $"the row has {Wording.Count(row.Count, "value")}, but the table has {Wording.Count(width, "column")}");
        }
        if (comments > 0)
            Job.Note($"Passed over {Wording.Count(comments, "comment")} among the rows.");
    }

    private bool LooksLikeData(Row row, int width) =>
        row.Count == width && Layout.Framing != Framing.Spaces && width > 1 || row.Count > 1 && new SampleRow(row).HasData;

    private void Skip(Row row, string fault) => NotData[RowCount - 1] = Job.Options.SkipInvalid ? fault
        : throw Job.Error(row.Line, $"{fault}. To leave such rows unpaired, add {Job.Spell(Hint.SkipInvalid)}.");

    private void Add(Row row, int position)
    {
        if (RowCount >= Job.Limits.MaxPoints)
            throw Job.Error($"it has more than the limit of {Job.Limits.MaxPoints} rows.");
        while (row.HasCellsFrom(Columns.Count))
            Widen(Columns.Count + 1);
        if (row.CommentMark.Length > 0)
            row.Set(0, Encoding.UTF8.GetBytes(row.CommentMark + row.Text(0)), isStoredNumber: false);
        for (int column = 0; column < Columns.Count; column++)
            Columns[column].Add(row[column], row.IsStoredNumber(column));
        for (int at = 0; at < row.SheetCells?.Count; at++)
        {
            if (row.SheetCells[at] is var cell && cell.Column < Columns.Count)
                Columns[cell.Column].Keep(cell);
        }
        lines.Add((int)Math.Min(row.Line, int.MaxValue));
        positions.Add(position);
    }

    private void Widen(int width)
    {
        if (width > Job.Limits.MaxColumns)
            throw Job.Error($"a row has more than the limit of {Job.Limits.MaxColumns} columns.");
        while (Columns.Count < width)
        {
            Columns.Add(new CellColumn());
            while (Columns[^1].Count < RowCount)
                Columns[^1].Add([]);
        }
    }
}
