namespace EuclideanMatching.Formats;

/// <summary>Finds the rows, or the columns, that hold sums or means of the others, and so are no vertices.</summary>
internal sealed class MatrixTotals
{
    private readonly IReadOnlyList<string>? labels;
    private readonly int[] named, plain;
    private readonly Func<int, int, double> cell;
    private readonly string kind;

    private MatrixTotals(string kind, IReadOnlyList<string>? labels, int count, Func<int, int, double> cell)
    {
        (this.kind, this.labels, this.cell) = (kind, labels, cell);
        named = [.. Enumerable.Range(0, labels?.Count ?? 0)
            .Where(line => TotalWords.NamesSum(labels![line]) || TotalWords.NamesMean(labels[line]))];
        plain = [.. Enumerable.Range(0, count).Except(named)];
    }

    /// <summary>Takes them out of the rows, and returns the layout of what is left.</summary>
    public static MatrixLayout Drop(MatrixRows rows, MatrixLayout layout, ReadJob job)
    {
        if (rows.Count == 0 || layout.StatedRows is not null)
            return layout;
        var ofRows = new MatrixTotals("row", rows.Labels.Count == rows.Count ? rows.Labels : null, rows.Count,
            (row, column) => rows[row, column]);
        var ofColumns = new MatrixTotals("column", layout.ColumnLabels, layout.ColumnLabels?.Length ?? rows.Row(0).Filled,
            (column, row) => rows[row, column]);
        List<int> totalRows = ofRows.Find(ofColumns.plain, layout.Digits, job);
        List<int> totalColumns = ofColumns.Find(ofRows.plain, layout.Digits, job);
        foreach (int row in totalRows.OrderDescending())
            rows.RemoveRow(row);
        foreach (int column in totalColumns.OrderDescending())
            rows.RemoveColumn(column);
        return layout with { ColumnLabels = layout.ColumnLabels?.Where((_, column) => !totalColumns.Contains(column)).ToArray() };
    }

    private List<int> Find(int[] across, PrintedDigits digits, ReadJob job)
    {
        List<int> totals = [];
        if (plain.Length == 0 || across.Length == 0)
            return totals;
        double rounding = 0.5 * Math.Pow(10, -digits.Decimals);
        foreach (int line in named)
        {
            string label = labels![line];
            bool isSum = TotalWords.NamesSum(label);
            if (plain.Length > 1 && (isSum ? Fits(line, plain, Enumerable.Sum, rounding * (plain.Length + 1))
                : Fits(line, plain, Enumerable.Average, 2 * rounding)))
            {
                job.Note($"Passed over the {kind} {Wording.Quote(label)}, which holds the {(isSum ? "sums" : "means")} "
                    + "of the others.");
                totals.Add(line);
            }
            else if (isSum && TotalWords.IsBare(label))
            {
                job.Warn($"The {kind} {Wording.Quote(label)} was read as costs, as it does not hold the sums of the others. "
                    + "If it is a total, delete it. If not, give it another label.");
            }
        }
        if (named.Length == 0 && plain.Length > 2 && across.Length + plain.Length > 6 && across.Length > 2
            && across.All(at => cell(plain[^1], at) is not (0 or double.PositiveInfinity))
            && Fits(plain[^1], plain[..^1], Enumerable.Sum, 0))
        {
            job.Warn($"The last {kind} was read as costs, but it holds the sums of the others. If it is a total, delete it, "
                + "or label it 'Total'.");
        }
        return totals;

        bool Fits(int line, int[] parts, Func<IEnumerable<double>, double> summary, double slack) =>
            across.Where(at => double.IsFinite(cell(line, at))).ToArray() is [_, ..] filled && filled.All(at =>
                Math.Abs(summary(parts.Select(part => cell(part, at)).Where(double.IsFinite).DefaultIfEmpty()) - cell(line, at))
                <= slack + 1e-9 * Math.Abs(cell(line, at)));
    }
}
