namespace EuclideanMatching.Formats;

/// <summary>The header of a table whose columns are known by name beforehand, so that nothing needs guessing.</summary>
internal sealed class Fields
{
    private readonly string[] names;

    private Fields(string[] names, int firstRow) => (this.names, FirstRow) = (Array.ConvertAll(names, Bare), firstRow);

    public int Count => names.Length;

    /// <summary>The first row of the sample that belongs to the data.</summary>
    public int FirstRow { get; }

    /// <summary>The header that has the field, or null. Titles may stand above it.</summary>
    public static Fields? Find(CellTable cells, string field)
    {
        if (cells.Declared.Names is { } declared)
            return new Fields(declared, 0) is var fields && fields.ColumnOf(field) >= 0 ? fields : null;
        for (int at = 0; at < cells.Sample.Count; at++)
        {
            Row row = cells.Sample[at].Cells;
            string[] header = new string[row.Count];
            for (int column = 0; column < header.Length; column++)
                header[column] = row.Text(column);
            if (new Fields(header, at + 1) is var fields && fields.ColumnOf(field) >= 0)
                return fields;
        }
        return null;
    }

    /// <summary>The first column of that name, whatever its case and punctuation, or −1.</summary>
    public int ColumnOf(string field) => Array.IndexOf(names, Bare(field));

    private static string Bare(string name) => name.Replace("_", "").Replace(".", "").Replace(" ", "").ToLowerInvariant();
}
