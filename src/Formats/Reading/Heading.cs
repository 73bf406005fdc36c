namespace EuclideanMatching.Formats;

/// <summary>What stands above a table's data: titles, the names of the columns, and their units.</summary>
/// <param name="Names">The header, or null if there is none.</param>
/// <param name="FirstRow">The first row of the sample that belongs to the data.</param>
/// <param name="Passed">How many rows above it are neither the header nor comments.</param>
internal sealed record Heading(ColumnNames? Names, int FirstRow, int Passed = 0)
{
    private static readonly string[] Units =
        ["m", "km", "cm", "mm", "ft", "mi", "px", "°", "deg", "degrees", "°n", "°e", "degrees_north", "degrees_east"];

    public static Heading Find(List<SampleRow> rows, Framing framing, ReadOptions options)
    {
        if (framing == Framing.Records)
        {
            bool isNamed = rows is [{ Numbers: 0 } top, ..] && top[0] == CellKind.Text && top[top.Count - 1] == CellKind.Text;
            return isNamed ? new Heading(ColumnNames.Of(rows[0].Cells), 1) : new Heading(null, 0);
        }

        int header = NamedHeader(rows, framing, options), width = Sample.UsualWidth(rows, header + 1), first = header + 1;
        bool[] numeric = NumericColumns(rows, first, width);
        if (header < 0)
            header = OtherHeader(rows, numeric, framing);
        if (header >= 0)
        {
            first = header + 1;
            if (first < rows.Count && rows[first].Numbers == 0 && IsUnits(rows[first], numeric))
                first++;
        }
        else if (width > 0)
        {
            first = rows.FindIndex(row => MayBeData(row, numeric, framing));
        }

        int passed = 0;
        for (int at = 0; at < first; at++)
            passed += at == header || rows[at].Cells.IsComment || rows[at].Cells.MayBeComment ? 0 : 1;
        if (header < 0)
            return new Heading(null, Math.Max(first, 0), passed);
        bool hasRowNames = framing == Framing.Spaces && rows[header].Count + 1 == width && HasRowNames(rows, first, width);
        return new Heading(ColumnNames.Of(rows[header].Cells, hasRowNames ? 1 : 0), first, passed);
    }

    /// <summary>The last row above the data that names coordinates, or −1. A comment will do, if no other row does.</summary>
    public static int NamedHeader(List<SampleRow> rows, Framing framing, ReadOptions options)
    {
        int found = -1, width = Sample.UsualWidth(rows);
        for (int at = 0; at < rows.Count; at++)
        {
            if (rows[at] is { HasData: true, Numbers: > 1, Cells.MayBeComment: false } && rows[at].Count >= width)
                break;
            bool isComment = rows[at].Cells.IsComment, fits = width == 0 || rows[at].Count == width;
            if (isComment && (!fits || found >= 0 && !rows[found].Cells.IsComment))
                continue;
            var names = ColumnNames.Of(rows[at].Cells);
            // Split at its spaces, a title may speak of x and y too.
            // If it speaks of latitudes, an error is better than taking degrees for a plane.
            bool isTitle = framing == Framing.Spaces && !fits && rows[at].Count + 1 != width && !names.HasPlace;
            if (names.NamesCoordinates(options.Columns) && !isTitle)
                found = at;
        }
        return found;
    }

    /// <summary>The last row above the first complete one that has words over all the numbers, or −1.</summary>
    private static int OtherHeader(List<SampleRow> rows, bool[] numeric, Framing framing)
    {
        int found = -1;
        for (int at = 0; at < rows.Count && numeric.Length > 0; at++)
        {
            SampleRow row = rows[at];
            if (row.Cells.IsComment)
                continue;
            if (row.Count == numeric.Length && HasNumbersForNames(row))
                return at;
            if (row.Count == numeric.Length && All(numeric, row.IsNumber))
                break;
            bool fits = framing != Framing.Spaces || row.Count == numeric.Length;
            bool isUnits = found >= 0 && row.Numbers == 0 && IsUnits(row, numeric);
            if (fits && !isUnits && !row.Cells.MayBeComment && row.Numbers == 0
                && (row.Cells.HasCellsFrom(1) || numeric.Length == 1)
                && All(numeric, column => row[column] == CellKind.Text || column == 0 && row[0] == CellKind.Empty))
            {
                found = at;
            }
        }
        return found;
    }

    /// <summary>As in <c>id,2023,2024</c>, or in the <c>,0,1</c> of a data frame without names.</summary>
    private static bool HasNumbersForNames(SampleRow row)
    {
        if (row[0] == CellKind.Text)
            return row.Cells.Text(0).ToLowerInvariant() is "id" or "name" or "code" && row.Numbers > 0;
        int column = 1;
        while (row[0] == CellKind.Empty && column < row.Count && row.Cells.Text(column) == Wording.Number(column - 1))
            column++;
        return column == row.Count && column > 2;
    }

    /// <summary>
    /// A damaged first row must be reported, not taken for a title. So any number in a column of numbers counts.
    /// </summary>
    private static bool MayBeData(SampleRow row, bool[] numeric, Framing framing) =>
        !row.Cells.IsComment && !All(numeric, column => row[column] < CellKind.NoValue)
        && (row.Count == numeric.Length || framing != Framing.Spaces || row.Numbers >= row.Count - row.Numbers
            || All(numeric, column => row[column] != CellKind.Text));

    private static bool IsUnits(SampleRow row, bool[] numeric)
    {
        // Beside an id, a dash is a missing value.
        bool[] others = Array.ConvertAll(numeric, isNumeric => !isNumeric);
        bool lacksId = !All(others, _ => false) && All(others, column => row[column] == CellKind.Empty);
        return !All(numeric, column => row[column] == CellKind.Empty) && All(numeric, IsUnit);

        bool IsUnit(int column) => row.Cells.Text(column).Trim() switch
        {
            "" or ['(', .., ')'] or ['[', .., ']'] => true,
            "-" => lacksId,
            var unit => Array.IndexOf(Units, unit.ToLowerInvariant()) >= 0,
        };
    }

    /// <summary>R writes a name or a number before each row, and nothing for it in the header.</summary>
    private static bool HasRowNames(List<SampleRow> rows, int first, int width)
    {
        List<SampleRow> data = rows.GetRange(first, rows.Count - first).FindAll(row => row.HasData);
        var column = new ColumnProfile(data, 0);
        return data.TrueForAll(row => row.Count == width) && (column.Numbers == 0 || column.CountsUp);
    }

    private static bool[] NumericColumns(List<SampleRow> rows, int first, int width)
    {
        List<SampleRow> data = rows.GetRange(first, rows.Count - first).FindAll(row => row.HasData && row.Count == width);
        bool[] numeric = new bool[width];
        for (int column = 0; column < width; column++)
            numeric[column] = new ColumnProfile(data, column).IsNumeric;
        return numeric;
    }

    private static bool All(bool[] chosen, Func<int, bool> test)
    {
        for (int column = 0; column < chosen.Length; column++)
        {
            if (chosen[column] && !test(column))
                return false;
        }
        return true;
    }
}
