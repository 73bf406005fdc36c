namespace EuclideanMatching.Formats;

/// <summary>One column of a <see cref="UserTable"/>. Rows are numbered from 0.</summary>
public sealed class UserColumn
{
    private readonly TableCells table;
    private bool hasToldOfFaults;

    internal UserColumn(TableCells table, int index) => (this.table, Index) = (table, index);

    /// <summary>Its position in the table, from 0.</summary>
    public int Index { get; }

    /// <summary>Its name in the header, or its number from 1 if it has none.</summary>
    public string Name => table.Layout.Columns.Label(Index);

    /// <summary>What it holds.</summary>
    public ColumnContent Content => table.ContentOf(Index);

    /// <summary>Whether an earlier pairing added it, as it does <c>pair</c>, <c>partner</c> and <c>distance</c>.</summary>
    public bool WasAdded => table.Layout.Added.Contains(Index);

    /// <summary>A cell as it was written.</summary>
    public string Text(int row)
    {
        table.CheckRow(row);
        return table.Columns[Index].Text(row);
    }

    /// <summary>Each row's number, with NaN where it is missing or the row is not data.</summary>
    /// <exception cref="InvalidInputException">
    /// A cell is not a number. With <see cref="ReadOptions.SkipInvalid"/> it is missing instead, and the table has a warning.
    /// </exception>
    public double[] Numbers()
    {
        ColumnNumbers numbers = table.NumbersOf(Index);
        double[] values = [.. numbers.Values];
        foreach (int row in table.NotData.Keys)
            values[row] = double.NaN;
        if (!hasToldOfFaults && numbers.Malformed.FindAll(table.IsData) is [int first, ..] malformed)
            table.RefuseOrWarn(first, numbers.Fault(first), malformed.Count);
        if (!hasToldOfFaults)
            table.WarnOfSentinels(Index, values);
        hasToldOfFaults = true;
        return values;
    }

    /// <summary>
    /// Each row's label, with null where it is missing or the row is not data. Labels that differ only in case, in the spaces
    /// around them or in how a number is written are given in one spelling.
    /// </summary>
    public string?[] Labels() => table.LabelsOf(Index);
}
