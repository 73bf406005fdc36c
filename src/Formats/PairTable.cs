namespace EuclideanMatching.Formats;

/// <summary>A file of pairs with all its fields, so that it can be held against the table that it was made from.</summary>
public sealed class PairTable
{
    private readonly PairRow[] rows;
    private readonly IdList? idsA, idsB;
    private readonly double[]? distances;

    private PairTable(Stream stream, string name, CancellationToken cancellation)
    {
        // A pass reads one column of ids. Only the row numbers are required: the user may have deleted the rest.
        long start = stream.Position;
        RawTable? first = Optional(() => PairReader.ReadFields(stream, name, "id_a", cancellation));
        rows = PairReader.RowsOf(first ?? PairReader.ReadFields(stream, name, null, cancellation));
        idsA = first?.Ids;
        idsB = Optional(() => PairReader.ReadFields(stream, name, "id_b", cancellation))?.Ids;
        // The row of a point left out has no distance, and is skipped.
        var job = new ReadJob(name, new() { Columns = ["distance"], SkipInvalid = true, CancellationToken = cancellation });
        distances = Optional(() => job.Run(() => PointReader.ReadTable(stream, job)))?.Coordinates;
        if (distances?.Length != rows.Count(row => row.RowB is not null))
            distances = null;

        RawTable? Optional(Func<RawTable> read)
        {
            try
            {
                return read();
            }
            // An inner exception is a failure of the disk or of memory, not a field that is missing.
            catch (InvalidInputException error) when (error.InnerException is null)
            {
                return null;
            }
            finally
            {
                stream.Position = start;
            }
        }
    }

    /// <summary>The row numbers, as <see cref="PairReader.Read"/> gives them.</summary>
    public IReadOnlyList<PairRow> Rows => rows;

    /// <summary>Reads a file, or standard input if the path is <c>-</c>.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or is no file of pairs.</exception>
    public static PairTable Read(string path, CancellationToken cancellationToken = default)
    {
        using Stream stream = InputFile.Open(path);
        if (stream.CanSeek)
            return new PairTable(stream, InputFile.NameOf(path), cancellationToken);
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        copy.Position = 0;
        return new PairTable(copy, InputFile.NameOf(path), cancellationToken);
    }

    /// <summary>
    /// A sentence that names an id which stands at another row of the table than these pairs say. Null if nothing shows that the
    /// table was reordered: ids that are row numbers, or come from another column, do not.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">One of <see cref="Rows"/> is not in the table.</exception>
    public string? FindMovedId(PointTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        if (table.Ids is null || idsA is null || idsB is null)
            return null;
        var check = new ReorderCheck(table);
        for (int at = 0, pair = 0; at < rows.Length; at++)
        {
            if (rows[at].RowB is int rowB)
                check.AddPair(idsA[at], rows[at].RowA - 1, idsB[at], rowB - 1, distances?[pair++]);
            else
                check.AddLeftOut(idsA[at], rows[at].RowA - 1);
        }
        return check.MovedId;
    }
}
