namespace EuclideanMatching.Formats;

/// <summary>What one column holds in the sample's rows of data.</summary>
internal sealed class ColumnProfile
{
    private readonly List<SampleRow> rows;
    private readonly int column;

    public ColumnProfile(List<SampleRow> rows, int column)
    {
        this.rows = rows;
        this.column = column;
        foreach (SampleRow row in rows)
        {
            Numbers += row.IsNumber(column) ? 1 : 0;
            Texts += row[column] == CellKind.Text && !(column == 0 && row.Cells.MayBeComment && Numbers > 0) ? 1 : 0;
            NoValues += row[column] == CellKind.NoValue ? 1 : 0;
            Latitudes += row[column] == CellKind.Latitude ? 1 : 0;
            Longitudes += row[column] == CellKind.Longitude ? 1 : 0;
        }
    }

    public int Numbers { get; }

    public int Texts { get; }

    public int NoValues { get; }

    public int Latitudes { get; }

    public int Longitudes { get; }

    public bool IsEmpty => Numbers + Texts + NoValues == 0;

    /// <summary>A few bad cells do not make it text: they are to be reported.</summary>
    public bool IsNumeric => !IsEmpty && Numbers + NoValues >= Texts;

    /// <summary>Whether it counts up from 0 or 1, as row numbers do.</summary>
    public bool CountsUp => CountingRows(out double first) > 1 && first is 0 or 1;

    /// <summary>Whether it counts up from any whole number, for longer than a measurement would by chance.</summary>
    public bool IsSerial => CountingRows(out double first) >= 10 && double.IsInteger(first);

    /// <summary>Whether it holds digits only, with leading zeros such as those of a postal code.</summary>
    public bool IsZeroPadded =>
        rows.Exists(row => row.Cells[column] is [(byte)'0', >= (byte)'0' and <= (byte)'9', ..])
        && !rows.Exists(row => row.Cells[column].ContainsAnyExceptInRange((byte)'0', (byte)'9'));

    /// <summary>Whether its values differ enough to tell most rows apart.</summary>
    public bool TellsRowsApart
    {
        get
        {
            HashSet<string> values = [];
            foreach (SampleRow row in rows)
                values.Add(row.Cells.Text(column));
            values.Remove("");
            return 2 * values.Count > rows.Count;
        }
    }

    /// <summary>The number of rows if each is one more than the last, and otherwise 0.</summary>
    private int CountingRows(out double first)
    {
        first = 0;
        int count = 0;
        foreach (SampleRow row in rows)
        {
            if (!row.HasData || row.Cells.MayBeComment)
                continue;
            if (!PlainNumber.TryParse(row.Cells[column], (byte)'.', out double value) || count > 0 && value != first + count)
                return 0;
            first = count++ == 0 ? value : first;
        }
        return count;
    }
}
