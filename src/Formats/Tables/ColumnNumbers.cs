namespace EuclideanMatching.Formats;

/// <summary>One column read as numbers, with NaN for the cells that are missing or are no numbers.</summary>
internal sealed class ColumnNumbers
{
    private readonly TableCells table;
    private readonly int column;
    private readonly List<int> only;
    private readonly CellParser parser;
    private readonly Row cells = new();

    public ColumnNumbers(TableCells table, int column)
    {
        (this.table, this.column, only) = (table, column, [column]);
        var axes = new Axes([new AxisSource(column) { HoldsTruths = true }], Metric.Euclidean, Latitude: -1);
        parser = new CellParser(table.ReadingOf(axes, table.Layout.Notation), table.Job);
        Values = new double[table.RowCount];
        CellColumn source = table.Columns[column];
        for (int row = 0; row < Values.Length; row++)
        {
            if (PlainNumber.TryParse(source[row], source.IsStoredNumber(row) ? (byte)'.' : parser.PlainMark, out double value)
                && Math.Abs(value) <= PointSet.MaxCoordinate)
                Values[row] = !parser.MissingValues.IsEmpty && parser.MissingValues.Contains(value) ? double.NaN : value;
            else if (source[row].IsEmpty || source[row].SequenceEqual("NA"u8) || source[row] is [(byte)'.'])
                Values[row] = double.NaN;
            else if (Parse(row, out Values[row]) is not null && parser.Kind != FaultKind.Missing)
                Malformed.Add(row);
        }
    }

    public double[] Values { get; }

    /// <summary>The rows whose cell holds something, but no number.</summary>
    public List<int> Malformed { get; } = [];

    /// <summary>What is wrong with a malformed cell, as it goes on from the line's number.</summary>
    public string Fault(int row) => $", column {table.Layout.Columns.Mention(column)}: {Parse(row, out _)}";

    private string? Parse(int row, out double value)
    {
        table.Fill(cells, row, only);
        parser.Kind = FaultKind.Malformed;
        string? fault = parser.Parse(cells, 0, out value);
        value = fault is null ? value : double.NaN;
        return fault;
    }
}
