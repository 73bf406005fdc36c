namespace EuclideanMatching.Formats;

/// <summary>Gives a user's table the review that points get: for rows of totals, and for ids that repeat.</summary>
internal static class RowReview
{
    private const string Total = "a row of totals or statistics";
    private const int LastRowsOfSummary = 12;

    public static void MarkTotals(TableCells table)
    {
        TableLayout layout = table.Layout;
        int labels = table.IdColumn >= 0 ? table.IdColumn : layout.Columns.First;
        List<int> numeric = layout.Columns.Where(column => layout.Used.Uses(column) && layout.Columns[column].IsNumeric);
        if (table.RowCount < 3 || labels < 0 || layout.Coordinates is null && numeric.Count == 0)
            return;
        MarkLastRows(table, labels, numeric);
        Reading reading = table.ReadingOf(layout.Coordinates ?? TableLayout.Plain(numeric), layout.Notation);
        double[] values = table.Coordinates?.Values ?? Interleave(table, numeric);
        RawTable all = Complete(table, reading, values, labels, out List<int> rows);
        RawTable kept = Totals.Drop(SummaryRows.Drop(all, table.Job), table.Job);
        for (int point = 0, next = 0; kept != all && point < rows.Count; point++)
        {
            if (next < kept.Count && kept.Positions[next] == all.Positions[point])
                next++;
            else
                table.NotData[rows[point]] = Total;
        }
    }

    /// <summary>Returns the reading if the spare column must give the ids, and otherwise null.</summary>
    public static Reading? ResolveRepeatedIds(TableCells table)
    {
        int spare = table.Layout.Id.Spare;
        Reading reading = table.ReadingOf(table.Layout.Used, table.Layout.Notation) with
        {
            SpareIdColumn = spare,
            Choices = table.Choices,
        };
        List<int> rows = [.. Enumerable.Range(0, table.RowCount).Where(table.IsData)];
        var ids = new RawTable(reading, [], IdsOf(table, table.IdColumn, rows), 0, [])
        {
            SpareIds = spare < 0 ? null : IdsOf(table, spare, rows),
            Positions = PositionsOf(table, rows),
        };
        return rows.Count > 0 && RepeatedIds.Resolve(ids, table.Job).Reading is { } chosen && chosen.IdColumn != table.IdColumn
            ? chosen
            : null;
    }

    /// <summary>The rows of data that have all their values, as points.</summary>
    public static RawTable Complete(TableCells table, Reading reading, double[] values, int labels, out List<int> rows)
    {
        int dimensions = reading.Axes.Count;
        double[] kept = new double[values.Length];
        rows = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            bool isComplete = table.IsData(row);
            for (int axis = 0; axis < dimensions; axis++)
                isComplete &= !double.IsNaN(kept[rows.Count * dimensions + axis] = values[row * dimensions + axis]);
            if (isComplete)
                rows.Add(row);
        }
        Array.Resize(ref kept, rows.Count * dimensions);
        return new RawTable(reading, kept, IdsOf(table, labels, rows), 0, []) { Positions = PositionsOf(table, rows) };
    }

    public static IdList? IdsOf(TableCells table, int column, List<int>? rows = null)
    {
        if (column < 0)
            return null;
        var ids = new IdList.Builder();
        for (int at = 0; at < (rows?.Count ?? table.RowCount); at++)
            ids.Add(table.Columns[column][rows?[at] ?? at]);
        return ids.Build();
    }

    private static RowPositions PositionsOf(TableCells table, List<int> rows)
    {
        var positions = new RowPositions();
        for (int point = 0, last = 0; point < rows.Count; last = table.Position(rows[point++]))
            positions.LeaveOut(point, table.Position(rows[point]) - last - 1);
        return positions;
    }

    /// <summary>
    /// Under covariates, a total sums some columns, averages others and leaves the rest empty. One that fits will do.
    /// </summary>
    private static void MarkLastRows(TableCells table, int labels, List<int> numeric)
    {
        int first = table.RowCount;
        while (first > Math.Max(2, table.RowCount - LastRowsOfSummary) && IsSummaryWord(table.Columns[labels].Text(first - 1)))
            first--;
        bool fits = false;
        for (int row = first; row < table.RowCount && table.Layout.Coordinates?.AreDegrees != true; row++)
            fits |= numeric.Exists(column => SumsUp(table.NumbersOf(column).Values, first, row, table.Columns[labels].Text(row)));
        if (!fits)
            return;
        List<string> names = [];
        for (int row = first; row < table.RowCount; row++)
        {
            table.NotData[row] = Total;
            names.Add(Wording.Quote(table.Columns[labels].Text(row)));
        }
        table.Job.Note($"The {Wording.Noun(names.Count, "row")} {Wording.List(names)} at the end of the table "
            + $"{(names.Count == 1 ? "sums up the others, and takes" : "sum up the others, and take")} no part.");
    }

    private static bool IsSummaryWord(string label) =>
        label.Length > 0 && (TotalWords.IsBare(label) || TotalWords.IsStatistic(label) || TotalWords.IsExtreme(label));

    private static bool SumsUp(double[] values, int count, int row, string label)
    {
        double[] above = Array.FindAll(values[..count], double.IsFinite);
        double expected = TotalWords.NamesSum(label) ? above.Sum()
            : TotalWords.NamesMean(label) ? above.Sum() / above.Length : double.NaN;
        return expected != 0 && Math.Abs(values[row] - expected) <= 5e-3 * Math.Abs(expected);
    }

    private static double[] Interleave(TableCells table, List<int> columns)
    {
        double[] values = new double[checked(table.RowCount * columns.Count)];
        for (int axis = 0; axis < columns.Count; axis++)
        {
            double[] column = table.NumbersOf(columns[axis]).Values;
            for (int row = 0; row < column.Length; row++)
                values[row * columns.Count + axis] = column[row];
        }
        return values;
    }
}
