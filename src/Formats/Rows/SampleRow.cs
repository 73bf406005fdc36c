namespace EuclideanMatching.Formats;

/// <summary>A row near the top of a table, with the kind of each cell.</summary>
internal sealed class SampleRow
{
    private static readonly string[] NoValueWords = ["nan", "na", "n/a", "null", "none", "inf", "infinity", "∞"];

    private readonly CellKind[] kinds;

    public SampleRow(Row row)
    {
        Cells = row;
        kinds = new CellKind[row.Count];
        bool hasLatitude = false, hasLongitude = false;
        for (int column = 0; column < kinds.Length; column++)
        {
            kinds[column] = KindOf(row, column);
            hasLatitude |= kinds[column] == CellKind.Latitude;
            hasLongitude |= kinds[column] == CellKind.Longitude;
        }
        HasPlace = hasLatitude && hasLongitude;
        for (int column = 0; column < kinds.Length; column++)
        {
            // Alone, N12 or 4E is more likely an id than an angle.
            if (kinds[column] > CellKind.Number && !HasPlace && IsOneWord(row.Text(column)))
                kinds[column] = CellKind.Text;
            Numbers += kinds[column] >= CellKind.Number ? 1 : kinds[column] == CellKind.Pair ? 2 : 0;
        }
    }

    public Row Cells { get; }

    public int Count => kinds.Length;

    /// <summary>How many numbers or angles its cells hold.</summary>
    public int Numbers { get; }

    /// <summary>Whether one cell says north or south, and another east or west.</summary>
    public bool HasPlace { get; }

    public bool HasData => Numbers > 0 && !Cells.IsComment;

    public CellKind this[int column] => column < kinds.Length ? kinds[column] : CellKind.Empty;

    public bool IsNumber(int column) => this[column] >= CellKind.Number;

    public bool HoldsValue(int column) => this[column] >= CellKind.Pair || this[column] == CellKind.Truth;

    public static bool IsNoValue(string text) =>
        text is ['#', _, .., '!' or '?'] or "#N/A"
            || Array.IndexOf(NoValueWords, text.Trim().TrimStart('-', '+').ToLowerInvariant()) >= 0;

    private static CellKind KindOf(Row row, int column)
    {
        if (row[column].IsEmpty)
            return CellKind.Empty;
        if (PlainNumber.TryParse(row[column], (byte)'.', out _))
            return CellKind.Number;
        string text = row.Text(column);
        if (IsNoValue(text))
            return CellKind.NoValue;
        if (!HasDigit(text))
        {
            return string.IsNullOrWhiteSpace(text) ? CellKind.Empty : TypedTruth.Parse(text) is null ? CellKind.Text
                : CellKind.Truth;
        }
        if (TypedNumber.Parse(text).IsNumber)
            return CellKind.Number;
        if (!TypedDegrees.TryParse(text, out TypedDegrees degrees))
            return text.AsSpan().ContainsAny(",; ") && TypedPair.Parse(text) is { IsClear: true } ? CellKind.Pair : CellKind.Text;
        return degrees.IsLatitude ? CellKind.Latitude : degrees.IsLongitude ? CellKind.Longitude : CellKind.Number;
    }

    private static bool IsOneWord(string text) => text.All(char.IsAsciiLetterOrDigit);

    private static bool HasDigit(string text)
    {
        foreach (char next in text)
        {
            if (char.IsDigit(next))
                return true;
        }
        return false;
    }
}
