namespace EuclideanMatching.Formats;

/// <summary>Named columns of one length, ready to be written.</summary>
internal sealed record OutputSheet(string Name, List<OutputColumn> Columns, int RowCount)
{
    /// <summary>The user's table with the added columns.</summary>
    public static OutputSheet Of(TableCells table, IReadOnlyList<AddedColumn> added)
    {
        List<OutputColumn> columns = [];
        bool hasHeader = table.Layout.Heading.Names is not null;
        for (int column = 0; column < table.Columns.Count; column++)
            columns.Add(new OwnOutput(table, column) { Name = hasHeader ? table.Header(column) : StandInName(column) });
        List<AddedColumn> all = [.. added];
        CheckLengths(all, table.RowCount);
        if (table.IdColumn < 0)
        {
            int[] rows = new int[table.RowCount];
            for (int row = 0; row < rows.Length; row++)
                rows[row] = table.Position(row) > (row == 0 ? 0 : table.Position(row - 1)) ? row : -1;
            all.Insert(0, AddedColumn.OfIds(AddedNames.Row, rows));
        }
        string suffix = AddedNames.FreeSuffix(columns.ConvertAll(column => column.Name), all.ConvertAll(column => column.Name));
        columns.AddRange(all.ConvertAll(column => column.For(table, suffix)));
        return new OutputSheet("Table", columns, table.RowCount);
    }

    public static OutputSheet Of(TableCells table, AddedSheet sheet)
    {
        List<AddedColumn> columns = [.. sheet.Columns];
        int rows = columns.Count == 0 ? 0 : columns[0].Count;
        CheckLengths(columns, rows);
        return new OutputSheet(sheet.Name, columns.ConvertAll(column => column.For(table)), rows);
    }

    public static string StandInName(int column) => "column_" + Wording.Number(column + 1);

    private static void CheckLengths(List<AddedColumn> columns, int rows)
    {
        if (columns.Find(column => column.Count != rows) is { } odd)
            throw new ArgumentException($"The column '{odd.Name}' has {odd.Count} cells for {rows} rows.", nameof(columns));
    }
}
