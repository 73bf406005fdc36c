namespace EuclideanMatching.Formats;

/// <summary>The coordinates of every row, as the reader of points would give them. A row that lacks one has only NaN.</summary>
internal sealed class RowCoordinates
{
    private readonly TableCells table;
    private readonly Reading reading;
    private readonly List<(int Row, string Fault)> malformed = [];
    private bool isChecked;

    public RowCoordinates(TableCells table)
    {
        (this.table, reading) = (table, table.ReadingOf(table.Layout.Coordinates!, table.Layout.CoordinateNotation));
        int dimensions = reading.Axes.Count;
        Values = new double[checked(table.RowCount * dimensions)];
        var parser = new CellParser(reading, table.Job);
        var cells = new Row();
        List<int> used = reading.Columns.Where(reading.Axes.Uses);
        for (int row = 0; row < table.RowCount; row++)
        {
            table.Fill(cells, row, used);
            for (int axis = 0; axis < dimensions; axis++)
            {
                parser.Kind = FaultKind.Malformed;
                if (parser.Parse(cells, axis, out Values[row * dimensions + axis]) is not { } fault)
                    continue;
                if (parser.Kind != FaultKind.Missing && cells[reading.Axes.Columns[axis]] is not [(byte)'.'])
                    malformed.Add((row, $", column {reading.Columns.Mention(reading.Axes.Columns[axis])}: {fault}"));
                Array.Fill(Values, double.NaN, row * dimensions, dimensions);
                break;
            }
        }
        if (table.Layout.Declared.HasMinutesAsDecimals)
            RowsToPoints.ToDecimalDegrees(new(reading, Values, RowReview.IdsOf(table, table.IdColumn), 0, []), table.Job);
    }

    public double[] Values { get; }

    /// <summary>Faults are raised on first use, when the rows of totals are known.</summary>
    public ReadOnlySpan<double> Of(int row)
    {
        if (!isChecked)
            Check();
        return Values.AsSpan(row * reading.Axes.Count, reading.Axes.Count);
    }

    private void Check()
    {
        if (malformed.Count > 0 && malformed.FindAll(cell => table.IsData(cell.Row)) is [var first, ..] faults)
            table.RefuseOrWarn(first.Row, first.Fault, faults.Count);
        isChecked = true;
        if (RowReview.Complete(table, reading, Values, table.IdColumn, out _) is { Count: > 0 } points)
            Sentinels.Warn(points, table.Job);
    }
}
