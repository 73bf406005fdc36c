namespace EuclideanMatching.Formats;

/// <summary>Turns one cell into a coordinate, or says what is wrong with it.</summary>
internal sealed class CellParser(Reading reading, ReadJob job)
{
    private readonly Axes axes = reading.Axes;

    /// <summary>The decimal mark of the numbers that need no closer look.</summary>
    public byte PlainMark { get; } = reading.Notation switch
    {
        Notation.Comma => (byte)',',
        Notation.Doubtful => PlainNumber.NoMark,
        _ => (byte)'.',
    };

    /// <summary>Whether the last fault came with its own advice.</summary>
    public bool NamedAnOption { get; set; }

    public double Bound(int axis) => axes.Bound(axis);

    /// <summary>Returns the fault, or null.</summary>
    public string? Parse(Row row, int axis, out double value)
    {
        int column = axes.Columns[axis];
        if (!PlainNumber.TryParse(row[column], row.IsStoredNumber(column) ? (byte)'.' : PlainMark, out value))
        {
            string text = row.Text(column);
            if (string.IsNullOrWhiteSpace(text))
            {
                value = double.NaN;
                return "the value is missing";
            }
            if ((axes.AreDegrees ? ParseDegrees(text, axis, out value) : ParseTyped(text, out value)) is { } fault)
                return $"{Wording.Quote(text)} {fault}";
        }
        if (Math.Abs(value) <= Bound(axis))
            return null;
        return Wording.Quote(row.Text(column)) + (
            !double.IsFinite(value) ? " is not a finite number"
            : axes.Metric == Metric.Euclidean ? " is beyond the limit of 1e250"
            : axis == axes.Latitude ? " is a latitude beyond 90°" : " is a longitude beyond 360°");
    }

    private string? ParseDegrees(string text, int axis, out double value)
    {
        if (!TypedDegrees.TryParse(text, out TypedDegrees degrees))
        {
            // What is left are exponents. No angle has thousands to group.
            TypedNumber number = TypedNumber.Parse(text);
            value = text.Contains(',') ? number.WithComma : number.WithPoint;
            return double.IsNaN(value) ? "is not a number of degrees" : null;
        }
        value = degrees.Value;
        return axis == axes.Latitude ? (degrees.IsLongitude ? "is a longitude, not a latitude" : null)
            : degrees.IsLatitude ? "is a latitude, not a longitude" : null;
    }

    private string? ParseTyped(string text, out double value)
    {
        TypedNumber number = TypedNumber.Parse(text);
        bool isOpen = reading.Notation is Notation.PointUnlessShown or Notation.Doubtful;
        value = reading.Notation == Notation.Comma || isOpen && double.IsNaN(number.WithPoint)
            ? number.WithComma
            : number.WithPoint;
        if (number.IsAmbiguous && isOpen && (reading.Notation == Notation.Doubtful || text.Contains(',')))
        {
            NamedAnOption = true;
            return "may have a decimal mark or a thousands separator: say which with "
                + $"{job.Spell(Hint.Decimal(DecimalMark.Point))} or {job.Spell(Hint.Decimal(DecimalMark.Comma))}";
        }
        if (!double.IsNaN(value))
            return null;
        if (number.IsNumber)
            return $"does not fit the decimal {(reading.Notation == Notation.Comma ? "comma" : "point")} of the other values";
        NamedAnOption = TypedDegrees.TryParse(text, out _) && text.Any(sign => sign is '°' or ' ' or '.');
        return NamedAnOption
            ? $"is an angle: for places, give {job.Spell(Hint.GreatCircle, Hint.Columns(["LATITUDE", "LONGITUDE"]))}"
            : "is not a number";
    }
}
