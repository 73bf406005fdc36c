namespace EuclideanMatching.Formats;

/// <summary>What shows that rows are the edges of a graph: two ends, and perhaps a cost.</summary>
internal static class EdgeSigns
{
    /// <summary>The sign in a first line, or null.</summary>
    public static string? InRows(List<SampleRow> rows)
    {
        if (rows.Find(row => row.Cells[0] is not [(byte)'c']) is not { } first)
            return null;
        if (first is { Count: 4, Numbers: 2 } && first.Cells[0] is [(byte)'p'] && first[1] == CellKind.Text)
            return "it starts with the line 'p …' of DIMACS";
        if (rows.TrueForAll(HasAttributes))
            return "its lines are two ids and their attributes, as networkx writes them";
        if (first is not { Count: 2, Numbers: 2 } || rows.Count < 4 || !long.TryParse(first.Cells[0], out long vertices)
            || !long.TryParse(first.Cells[1], out long edges) || edges < rows.Count - 1)
            return null;
        // Two columns of small whole numbers fit this by chance, unless the count of rows is just right.
        bool hasCosts = rows[1].Count == 3;
        return (hasCosts || edges == rows.Count - 1 && edges > 4) && rows.GetRange(1, rows.Count - 1).TrueForAll(Joins)
            ? "its first line counts the vertices and the edges"
            : null;

        bool Joins(SampleRow row) => row.Count == rows[1].Count && row.Count <= 3 && long.TryParse(row.Cells[0], out long from)
            && long.TryParse(row.Cells[1], out long to) && from != to && Math.Min(from, to) >= 0
            && Math.Max(from, to) <= vertices;
    }

    /// <summary>The sign in the header or in two columns of labels, or null.</summary>
    public static string? InNamesOrLabels(Columns columns)
    {
        List<int> starts = columns.Where(column => Names(column, Meaning.EdgeStart));
        List<int> ends = columns.Where(column => Names(column, Meaning.EdgeEnd) && starts is [int start, ..] && column != start);
        List<int> costs =
            columns.Where(column => columns[column].IsNumeric && !starts.Contains(column) && !ends.Contains(column));
        if (ends.Count > 0 && costs.Count <= 2 && columns[starts[0]].Values.AreWhole && columns[ends[0]].Values.AreWhole)
            return $"it has the {columns.Mention([starts[0], ends[0]])}";
        if (IsMelted(columns))
            return $"it has the {columns.Mention([columns.Count - 3, columns.Count - 2, columns.Count - 1])}";
        if (columns.Count == 3 && columns.Name(2).Is(Meaning.Cost)
            && (columns.Name(0).Key + columns.Name(1).Key is "ij" or "uv" && columns[0].Values.AreWhole || AreNumberedEnds(columns)))
            return $"it has the {columns.Mention([0, 1, 2])}";
        if (columns.Count != 3 || costs is not [2] || columns[0].IsUnique && columns[1].IsUnique && columns.Rows.Count < 4)
            return null;
        int shared = columns[0].Distinct.Count(columns[1].Distinct.Contains);
        return shared >= 2 && 2 * shared >= columns[0].Distinct.Count && !columns.Rows.TrueForAll(HasEqualEnds)
            ? "its first two columns hold the same labels"
            : null;

        bool Names(int column, Meaning end) => columns.Name(column).Is(end)
            || columns.Name(column).Words is [var word, var rest] && word.Means(end) && rest.Means(Meaning.Id | Meaning.Thing);
    }

    /// <summary>
    /// Whether the first two columns join the vertices 0 or 1 to n, each pair once and no vertex to itself. Points on a lattice
    /// would have a diagonal, and would not all lie on one side of it.
    /// </summary>
    public static bool AreNumberedEnds(Columns columns)
    {
        if (columns.Count is not (2 or 3) || !columns[0].IsNumeric || !columns[1].IsNumeric)
            return false;
        ColumnValues from = columns[0].Values, to = columns[1].Values;
        if (from.Count < 5 || from.Count != to.Count || !from.AreWhole || !to.AreWhole
            || Math.Min(from.Least, to.Least) is not (0 or 1))
            return false;
        HashSet<(double, double)> edges = [];
        HashSet<double> vertices = [];
        bool areOrdered = true, areSorted = true;
        for (int row = 0; row < from.Count; row++)
        {
            if (from.All[row] == to.All[row] || !edges.Add((from.All[row], to.All[row])))
                return false;
            vertices.UnionWith([from.All[row], to.All[row]]);
            areOrdered &= from.All[row] < to.All[row];
            areSorted &= row == 0 || from.All[row] >= from.All[row - 1];
        }
        bool usesAll = vertices.Count >= 0.9 * Math.Max(from.Most, to.Most) && from.Count >= vertices.Count - 1;
        if (columns.Count == 2)
            return usesAll && areOrdered && from.Count >= 10;
        bool hasOtherCosts = columns[2].IsNumeric && (!columns[2].Values.AreWhole || columns[2].Values.Most > 2 * vertices.Count);
        return usesAll && (areOrdered || hasOtherCosts || from.Count >= 5 * vertices.Count)
            || areSorted && from.Count >= 100 && 2 * from.Most < from.Count && to.Most > 4 * from.Most;
    }

    /// <summary>Whether a row is like <c>0 7 {'weight': 40}</c>, however it was split. A fraction is no id.</summary>
    private static bool HasAttributes(SampleRow row) => row.Count > 0 && row.Cells[row.Count - 1] is [.., (byte)'}']
        && TextLines.Words(string.Join(' ', Enumerable.Range(0, row.Count).Select(row.Cells.Text)))
            is [var from, var to, ['{', '\'' or '}', ..], ..]
        && !(from + to).Contains('.', StringComparison.Ordinal);

    /// <summary>Whether it is a matrix as R melts it, perhaps after row names: its ends are labels, or count from 1.</summary>
    private static bool IsMelted(Columns columns)
    {
        int from = columns.Count - 3;
        return (from == 0 || from == 1 && !columns.IsNamed(0)) && columns.Name(from).Key == "var1"
            && columns.Name(from + 1).Key == "var2" && columns.Name(from + 2).Key is "value" or "freq"
            && columns[from + 2].IsNumeric && IsEnd(columns[from]) && IsEnd(columns[from + 1]);

        static bool IsEnd(ColumnProfile end) => !end.IsNumeric || end.Values is { AreWhole: true, Least: 1 or 2 };
    }

    private static bool HasEqualEnds(SampleRow row) => row.Cells[0].SequenceEqual(row.Cells[1]);
}
