namespace EuclideanMatching.Formats;

/// <summary>What tells a row of names, or of units, from a row of data.</summary>
internal static class HeaderSigns
{
    /// <summary>Which columns hold values, going by the rows of the usual width from <paramref name="first"/> on.</summary>
    public static bool[] Numeric(List<SampleRow> rows, int first)
    {
        bool[] numeric = new bool[Sample.UsualWidth(rows, first)];
        List<SampleRow> data = DataFrom(rows, first).FindAll(row => row.Count == numeric.Length);
        for (int column = 0; column < numeric.Length; column++)
            numeric[column] = new ColumnProfile(data, column) is { IsNumeric: true } or { HoldsPairs: true };
        return numeric;
    }

    public static bool All(bool[] chosen, Func<int, bool> test)
    {
        for (int column = 0; column < chosen.Length; column++)
        {
            if (chosen[column] && !test(column))
                return false;
        }
        return true;
    }

    public static bool IsUnits(SampleRow row, bool[] numeric)
    {
        // Beside an id, a dash is a missing value.
        bool[] others = Array.ConvertAll(numeric, isNumeric => !isNumeric);
        bool lacksId = !All(others, _ => false) && All(others, column => row[column] == CellKind.Empty);
        return row.Numbers == 0 && !All(numeric, column => row[column] == CellKind.Empty) && All(numeric, IsUnit);

        bool IsUnit(int column) => row.Cells.Text(column).Trim() switch
        {
            "" or ['(', .., ')'] or ['[', .., ']'] or ['<', .., '>'] => true,
            "-" => lacksId,
            var unit => unit.ToLowerInvariant().Means(Meaning.Unit),
        };
    }

    /// <summary>Whether it has words such as TBC where all the numbers belong.</summary>
    public static bool HoldsPlaceholders(SampleRow row, bool[] numeric)
    {
        int first = Array.IndexOf(numeric, true);
        if (first < 0 || row.Count != numeric.Length || !All(numeric, column => row[column] == CellKind.Text))
            return false;
        return All(numeric, column => row.Cells.Text(column).ToLowerInvariant().Means(Meaning.Placeholder));
    }

    /// <summary>Whether every cell holds a word of its own, as a title's cells do not.</summary>
    public static bool IsFullOfNames(SampleRow row, int width)
    {
        HashSet<string> names = [""];
        for (int column = 0; column < width; column++)
            names.Add(row.Cells.Text(column));
        return names.Count > width;
    }

    /// <summary>As in <c>id,2023,2024</c>, or in the <c>,0,1</c> of a data frame without names.</summary>
    public static bool SurelyHasNumbersForNames(SampleRow row) => row[0] == CellKind.Text
        ? row.Cells.Text(0).ToLowerInvariant() is "id" or "name" or "code"
        : row[0] == CellKind.Empty && row.Count > 2 && Step(NumbersOf(row)) == 1 && NumbersOf(row)[0] == 0;

    /// <summary>
    /// As in <c>firm,2023,2024</c>, <c>0,1,2</c> or <c>gene,25%,75%</c>: the numbers have a pattern that no other row's have.
    /// </summary>
    public static bool LikelyHasNumbersForNames(List<SampleRow> rows, int at)
    {
        SampleRow row = rows[at];
        List<double> numbers = NumbersOf(row);
        bool areYears = numbers is [>= 1800 and <= 2100, _, ..] && numbers[^1] is >= 1800 and <= 2100
            && Math.Abs(Step(numbers)) is >= 1 and <= 10;
        bool areCounted = numbers is [0 or 1, _, ..] && Step(numbers) == 1 && (numbers.Count > 2 || numbers[0] == 0);
        if (!areYears && !areCounted && !HasPercentages(row) || DataFrom(rows, at + 1) is not { Count: > 1 } below)
            return false;
        if (areYears)
            return !below.Exists(other => NumbersOf(other).TrueForAll(value => Math.Abs(value - numbers[0]) < 100));
        if (areCounted)
            return below.Count > 3 && below.TrueForAll(other => !NumbersOf(other).Exists(double.IsInteger));
        return !below.Exists(HasPercentages);
    }

    /// <summary>R writes a name or a number before each row, and nothing for it in the header.</summary>
    public static bool LacksRowNames(List<SampleRow> rows, int header, int first, Framing framing)
    {
        int width = rows[header].Count + 1;
        if (framing is Framing.Grid or Framing.Records || first < 0 || width != Sample.UsualWidth(rows, first)
            || width < 3 && header > 0 || rows[header].Numbers > 0)
            return false;
        List<SampleRow> data = DataFrom(rows, first);
        var names = new ColumnProfile(data, 0);
        if (!data.TrueForAll(row => row.Count == width) || new ColumnProfile(data, width - 1).IsEmpty)
            return false;
        // Elsewhere a last column may just lack its name, which a first name that fits the first column shows.
        if (framing != Framing.Spaces && (!names.IsUnique || IdSigns.NamesRows(new ColumnName(rows[header].Cells.Text(0)))))
            return false;
        if (names.Numbers == 0 || names.CountsUp)
            return true;
        ColumnValues next = new ColumnProfile(data, 1).Values;
        bool areUnlikeTheNext = !next.AreWhole || next.Count == 0 || names.Values.Least > 5 * next.Magnitude;
        return data.Count > 3 && names.HoldsDistinctWholes && (names.Values.Increase || areUnlikeTheNext);
    }

    private static List<SampleRow> DataFrom(List<SampleRow> rows, int first) =>
        rows.GetRange(first, rows.Count - first).FindAll(row => row.HasData);

    private static bool HasPercentages(SampleRow row) => row.Numbers > 1 && row.Cells[row.Count - 1] is [.., (byte)'%'];

    private static List<double> NumbersOf(SampleRow row)
    {
        List<double> numbers = [];
        for (int column = 0; column < row.Count; column++)
        {
            if (row.IsNumber(column))
                numbers.Add(ColumnValues.ValueOf(row.Cells, column));
        }
        return numbers;
    }

    /// <summary>The difference between each whole number and the next, or 0 if there is no such step.</summary>
    private static double Step(List<double> numbers)
    {
        double step = numbers.Count > 1 && numbers.TrueForAll(double.IsInteger) ? numbers[1] - numbers[0] : 0;
        for (int at = 2; at < numbers.Count; at++)
            step = numbers[at] - numbers[at - 1] == step ? step : 0;
        return step;
    }
}
