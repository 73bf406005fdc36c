namespace EuclideanMatching.Formats;

/// <summary>The numbers of a column in the sample, read loosely: enough to tell what kind of numbers they are.</summary>
internal sealed class ColumnValues
{
    public ColumnValues(List<SampleRow> rows, int column)
    {
        All = new double[rows.Count];
        for (int at = 0; at < All.Length; at++)
            Add(at, ValueOf(rows[at].Cells, column), rows[at].Cells[column]);
    }

    public ColumnValues(List<string> texts)
    {
        All = new double[texts.Count];
        for (int at = 0; at < All.Length; at++)
            Add(at, ValueOf(texts[at]), System.Text.Encoding.UTF8.GetBytes(texts[at]));
    }

    public double[] All { get; }

    public int Count => All.Length;

    public double Least { get; private set; } = double.PositiveInfinity;

    public double Most { get; private set; } = double.NegativeInfinity;

    public double Magnitude => Math.Max(-Least, Most);

    public bool AreWhole { get; private set; } = true;

    public bool Increase { get; private set; } = true;

    public bool AreConsecutive => AreWhole && Increase && Most - Least == Count - 1;

    /// <summary>How many are written with 0, 1, 2, 3, and 4 or more decimals.</summary>
    private int[] WithDecimals { get; } = new int[5];

    /// <summary>The cell's number, or NaN.</summary>
    public static double ValueOf(Row row, int column) =>
        PlainNumber.TryParse(row[column], (byte)'.', out double value) ? value : ValueOf(row.Text(column));

    /// <summary>Whether more than half have at least this many decimals, up to 4.</summary>
    public bool HaveDecimals(int least)
    {
        int count = 0;
        for (int decimals = least; decimals < WithDecimals.Length; decimals++)
            count += WithDecimals[decimals];
        return 2 * count > Count;
    }

    /// <summary>
    /// Whether they are within the bound, but for one stray value, which may repeat as a code for "missing" does.
    /// </summary>
    public bool AreWithin(double bound)
    {
        double[] beyond = Beyond(bound);
        return beyond.Length == 0 || 2 * beyond.Length < Count && Array.TrueForAll(beyond, value => value == beyond[0]);
    }

    public double[] Beyond(double bound) => Magnitude <= bound ? [] : Array.FindAll(All, value => Math.Abs(value) > bound);

    private static double ValueOf(string text)
    {
        TypedNumber number = TypedNumber.Parse(text);
        if (number.IsNumber)
        {
            return double.IsNaN(number.WithPoint) || number.IsAmbiguous && text.Contains(',') ? number.WithComma
                : number.WithPoint;
        }
        return TypedDegrees.TryParse(text, out TypedDegrees degrees) ? degrees.Value : double.NaN;
    }

    private void Add(int at, double value, ReadOnlySpan<byte> text)
    {
        All[at] = value;
        (Least, Most) = (Math.Min(Least, value), Math.Max(Most, value));
        AreWhole &= double.IsInteger(value);
        Increase &= at == 0 || value > All[at - 1];
        int mark = double.IsInteger(value) ? -1 : text.LastIndexOfAny((byte)'.', (byte)',');
        WithDecimals[mark < 0 ? 0 : Math.Min(text.Length - mark - 1, 4)]++;
    }
}
