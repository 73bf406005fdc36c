namespace EuclideanMatching.Formats;

/// <summary>A file of pairs with all its fields, so that it can be held against the table that it was made from.</summary>
public sealed class PairTable
{
    private readonly PairRow[] rows;
    private readonly IdList? idsA, idsB;
    private readonly List<double>? distances;

    private PairTable(PairColumns columns) => (rows, idsA, idsB, distances) = columns;

    /// <summary>The row numbers, as <see cref="PairReader.Read"/> gives them.</summary>
    public IReadOnlyList<PairRow> Rows => rows;

    /// <summary>Reads a file, or standard input if the path is <c>-</c>.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or is no file of pairs.</exception>
    public static PairTable Read(string path, CancellationToken cancellationToken = default)
    {
        using Stream stream = InputFile.Open(path);
        return new PairTable(PairParser.Read(stream, InputFile.NameOf(path), onlyRows: false, cancellationToken));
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
