namespace EuclideanMatching.Formats;

/// <summary>Looks for the slips that would let a list of edges be read with an edge lost or its columns shifted.</summary>
/// <param name="head">The sample.</param>
/// <param name="rows">Its rows below any header.</param>
/// <param name="job">Takes the doubts.</param>
internal sealed class EdgeReview(GraphHead head, List<SampleRow> rows, ReadJob job)
{
    private const string DecimalCommas = "If the costs have decimal commas, write them with points, or put them in quotes.";

    /// <summary>Rows with one cell more than the header start with R's row names, or else something is amiss.</summary>
    public void CheckRowNames(int width)
    {
        SampleRow first = rows.Find(row => row[width - 1] != CellKind.Empty)!;
        bool areDistinct = rows.DistinctBy(row => row.Cells.Text(0)).Count() == rows.Count;
        bool areNumbers = rows.TrueForAll(row => GraphHead.IsWhole(row, 0)), areQuoted = first.Cells.QuotedCells > 0;
        bool mayBeSplit = Enumerable.Range(1, width - 2).Any(MayBeSplitAfter);
        if (!areDistinct || !areNumbers && (!areQuoted || mayBeSplit))
        {
            throw job.Error(first.Cells.Line, $"the row has {width} cells, but the header has {width - 1}. "
                + (mayBeSplit ? DecimalCommas + " If not, give" : "Give") + " each column a name in the header.");
        }
        bool countRows = rows.Index().All(row => GraphHead.Value(row.Item, 0) - GraphHead.Value(rows[0], 0) == row.Index);
        if (!areQuoted && (mayBeSplit || !countRows && head.Cells.Framing != Framing.Spaces))
        {
            job.Warn("The rows have one cell more than the header, so their first was read as a row number. "
                + (mayBeSplit ? DecimalCommas + " If not, give" : "Give") + " each column a name in the header.");
        }
    }

    /// <summary>A sheet that is saved again pads the header above the halves of its numbers.</summary>
    public void CheckUnnamedFraction(string[] names, int cost)
    {
        if (names.ElementAtOrDefault(cost + 1) == "" && names[cost] != "" && MayBeSplitAfter(cost))
            job.Warn($"Column {cost + 2} has no name, and was not read. {DecimalCommas} If not, name that column.");
    }

    /// <summary>Adds to the error about two columns of costs that they may be one.</summary>
    public void SuspectFraction(int cost)
    {
        if (MayBeSplitAfter(cost))
            job.LikelyCause = DecimalCommas;
    }

    /// <summary>A first edge whose cost is mistyped has only words, as a header has.</summary>
    public void CheckHeader(SampleRow header, int from, int to, int cost)
    {
        string text = header.Cells.Text(cost).Trim();
        string[] ends = [header.Cells.Text(from), header.Cells.Text(to)];
        bool endsRecur = rows.Exists(row => ends.Contains(row.Cells.Text(from)) || ends.Contains(row.Cells.Text(to)));
        bool isNearlyNumber = text is [>= '0' and <= '9', ..] || text != "" && text.All(sign => !char.IsLetter(sign)
            || text.Length > 1 && sign is 'O' or 'o' or 'l' or 'I');
        if (head.HoldsLabels(head.Rows.Count - rows.Count, from) && (endsRecur || isNearlyNumber))
        {
            long line = GraphHead.Place(header);
            throw job.Error(line, $"{Wording.Quote(text)} in column {cost + 1} is not a cost. Correct it, or if the "
                + $"{job.LineWord} is a header, add {job.Spell(Hint.HeaderRow(line))}.");
        }
    }

    /// <summary>Whether a column and the next could be the halves of numbers with decimal commas.</summary>
    private bool MayBeSplitAfter(int column) => head.Cells is DelimitedTable { Dialect.Separator: (byte)',' }
        && rows.FindAll(row => row[column + 1] != CellKind.Empty) is [_, ..] wide && wide.TrueForAll(row =>
            double.IsInteger(GraphHead.Value(row, column)) && StatedSize.IsCount(row.Cells.Text(column + 1)));
}
