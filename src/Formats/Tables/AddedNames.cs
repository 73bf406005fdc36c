namespace EuclideanMatching.Formats;

/// <summary>The names of the columns that pairing adds to a table.</summary>
internal static class AddedNames
{
    public const string Row = "row";

    public static bool IsRow(string name) => name == Row || name.StartsWith(Row + "_", StringComparison.Ordinal);

    /// <summary>Nothing if all names are free, or else the first of _2, _3 and so on with which they are.</summary>
    public static string FreeSuffix(IEnumerable<string> header, List<string> names)
    {
        var taken = new HashSet<string>(header, StringComparer.OrdinalIgnoreCase);
        string suffix = "";
        for (int number = 2; names.Exists(name => taken.Contains(name + suffix)); number++)
            suffix = "_" + Wording.Number(number);
        return suffix;
    }

    /// <summary>
    /// Finds each pair, partner and distance of one suffix. A row, arm or note may be the user's own, so those count only in
    /// the places where they are written.
    /// </summary>
    public static List<int> Find(Columns columns)
    {
        List<int> added = [];
        for (int pair = 0; pair < columns.Count; pair++)
        {
            string name = columns.Name(pair).Text;
            if (name != "pair" && !(name.StartsWith("pair_", StringComparison.Ordinal) && uint.TryParse(name[5..], out _)))
                continue;
            string suffix = name[4..];
            if (columns.Where(column => Is(column, "partner") || Is(column, "distance")) is not [_, int last] others)
                continue;
            if (pair > 0 && Is(pair - 1, Row) && columns[pair - 1].HoldsDistinctWholes)
                added.Add(pair - 1);
            added.Add(pair);
            added.AddRange(others);
            if (Is(last + 1, "arm"))
                added.Add(++last);
            if (Is(last + 1, "note"))
                added.Add(last + 1);

            bool Is(int column, string stem) => columns.Name(column).Text == stem + suffix;
        }
        return added;
    }
}
