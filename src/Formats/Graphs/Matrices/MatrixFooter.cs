namespace EuclideanMatching.Formats;

/// <summary>Finds the lines of text under a matrix, which would pass for vertices without an edge.</summary>
internal static class MatrixFooter
{
    public static void Drop(MatrixRows rows, MatrixLayout layout, ReadJob job)
    {
        if (rows.Labels.Count != rows.Count || layout.StatedRows is not null)
            return;
        string[] columns = layout.ColumnLabels ?? [];
        int first = rows.Count;
        while (first > 0 && rows.Row(first - 1).Filled == 0 && !columns.Contains(rows.Labels[first - 1]))
            first--;
        while (first < rows.Count && (first < 2 || !StartsFooter(rows, first, columns)))
            first++;
        if (first == rows.Count)
            return;
        job.Warn($"The text from {job.LineWord} {rows.Row(first).Line} on ({Wording.Quote(rows.Labels[first])}) has no costs, "
            + "and was passed over as a note. If it names a vertex, write NA in its cells.");
        while (rows.Count > first)
            rows.RemoveRow(rows.Count - 1);
    }

    /// <summary>A note follows a complete square or the only gap, or reads as no label does.</summary>
    private static bool StartsFooter(MatrixRows rows, int row, string[] columns)
    {
        List<string> above = rows.Labels[..row];
        string text = rows.Labels[row];
        return above.ToHashSet().SetEquals(columns)
            || FollowsGap(row) && !Enumerable.Range(1, row - 1).Any(FollowsGap)
            || IsMarked(text) && !above.Exists(IsMarked)
            || TextLines.Words(text).Length > 3 + above.Max(label => TextLines.Words(label).Length);

        bool FollowsGap(int at) => rows.Row(at).Line > rows.Row(at - 1).Line + 1;

        static bool IsMarked(string label) => label is ['*' or '(' or '©', ..] || label.Contains(": ", StringComparison.Ordinal);
    }
}
