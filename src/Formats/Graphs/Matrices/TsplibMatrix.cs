using System.Runtime.InteropServices;

namespace EuclideanMatching.Formats;

/// <summary>Reads the EDGE_WEIGHT_SECTION of a TSPLIB file, whose lines have nothing to do with its rows.</summary>
internal static class TsplibMatrix
{
    private const string Section = "EDGE_WEIGHT_SECTION", Format = "EDGE_WEIGHT_FORMAT", Dimension = "DIMENSION";
    private const int SampledBytes = 1 << 14;

    public static GraphTable Read(Lookahead text, bool twoSided, ReadJob job)
    {
        var lines = new TextLines(text, job);
        (int count, string form) = ReadEntries(lines, job);
        // A triangle by columns is the other triangle by rows.
        bool isFull = form == "FULL_MATRIX", hasDiagonal = isFull || form.Contains("DIAG", StringComparison.Ordinal);
        bool isLower = form.StartsWith("LOWER", StringComparison.Ordinal) == form.EndsWith("ROW", StringComparison.Ordinal);
        if (twoSided && !isFull)
            throw job.Error($"its {Format} is a triangle, so {job.Spell(Hint.TwoSided)} does not apply.");
        int rowCount = hasDiagonal ? count : Math.Max(count - 1, 0);
        long expected = isFull ? (long)count * count : (long)rowCount * (rowCount + 1) / 2, found = 0;

        ReadOnlySpan<byte> ahead = text.Peek(SampledBytes);
        byte[] head = [.. ahead[..Math.Min(ahead.Length, SampledBytes)], (byte)'\n'];
        var digits = PrintedDigits.Of(Sample.Take(new DelimitedRows(head, TsplibReader.UpToKeyword(head), Dialect.Spaces)), 0,
            Notation.Point);
        var rows = new MatrixRows(twoSided, job);
        List<double> row = [];
        var cells = new DelimitedTable(text, Dialect.Spaces, [], lines.Number, job) { TableExtent = TsplibReader.UpToKeyword };
        MatrixReader.ReadLines(cells, new MatrixLayout(), Take, job);
        if (found != expected)
        {
            throw job.Error($"its {Dimension} of {count} needs {Wording.Count(expected, "cost")} as {form}, but it lists "
                + $"{Wording.Count(found)}. The file is truncated, or its {Dimension} is wrong.");
        }
        if (twoSided)
        {
            StatedSize.CheckFound(2L * count, job);
            OwnPartners.Warn(count, (a, b) => rows[a, b], twoSided, job);
            return new GraphTable(CostGraph.FromSides(rows.Rectangle(count)), null, GraphFormat.Matrix, job);
        }
        bool isStepped = !isFull && !isLower;
        var square = SquareView.InOrder(rows, count, hasDiagonal || isStepped ? 0 : 1, !hasDiagonal && isStepped ? 1 : 0,
            isStepped ? RowStart.Stepped : RowStart.FirstColumn, labels: null);
        return new GraphTable(new Folding(square, digits, job).Fold(), null, GraphFormat.Matrix, job);

        void Take(string? label, Span<double> costs, long line)
        {
            found += costs.Length;
            while (!costs.IsEmpty && rows.Count < rowCount)
            {
                int length = isFull ? count : isLower ? rows.Count + 1 : rowCount - rows.Count;
                int taken = Math.Min(length - row.Count, costs.Length);
                row.AddRange(costs[..taken]);
                costs = costs[taken..];
                if (row.Count < length)
                    return;
                rows.Add(null, CollectionsMarshal.AsSpan(row), line);
                row.Clear();
            }
        }
    }

    private static (int Count, string Form) ReadEntries(TextLines lines, ReadJob job)
    {
        (int? count, string? form, bool hasNodes) = (null, null, false);
        while (lines.Next() is { } line)
        {
            (string key, string value) = TsplibReader.Entry(line);
            count = key == Dimension ? StatedSize.Vertices(value, lines.Number, job) : count;
            form = key == Format ? value : form;
            hasNodes |= key == "NODE_COORD_SECTION";
            if (key != Section)
                continue;
            if (count is null || form is null)
                throw job.Error($"it has no {(count is null ? Dimension : Format)} before its {Section}.");
            if (value != "")
                throw job.Error(lines.Number, $"the costs must start in the line after {Section}.");
            return form.Split('_') is ["FULL", "MATRIX"] or ["UPPER" or "LOWER", "ROW" or "COL"] or ["UPPER" or "LOWER", "DIAG",
                "ROW" or "COL"]
                ? (count.Value, form)
                : throw job.Error($"its {Format} is {Wording.Quote(form)}, "
                + "which is neither FULL_MATRIX nor a triangle such as UPPER_ROW.");
        }
        throw hasNodes ? GraphOpener.HoldsPoints("it has coordinates, and no " + Section, job)
            : job.Error($"it has no {Section}.");
    }
}
