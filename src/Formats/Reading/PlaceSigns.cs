namespace EuclideanMatching.Formats;

/// <summary>Which columns hold latitude and longitude, and which hold their minutes, seconds and hemispheres.</summary>
internal sealed class PlaceSigns(Columns columns)
{
    /// <summary>The columns with the angle's name that hold its degrees.</summary>
    public List<int> Angles(Meaning angle)
    {
        List<int> named = Named(angle);
        List<int> degrees = named.FindAll(column => !HoldsHemispheres(column, angle)
            && !named.Exists(other =>
                SourceOf(other, angle) is var parts && (parts.Minutes == column || parts.Seconds == column)));
        return degrees.FindAll(column => columns[column].IsNumeric) is [_, ..] numeric ? numeric : degrees;
    }

    public bool IsLatitude(int column) => Is(column, Meaning.Latitude);

    public bool IsLongitude(int column) => Is(column, Meaning.Longitude);

    /// <summary>The only two columns of numbers whose names could mean latitude and longitude, or none.</summary>
    public List<int> LikelyPlace() =>
        Mentioning(Meaning.Latitude | Meaning.Breadth) is [int latitude]
        && Mentioning(Meaning.Longitude | Meaning.Length) is [int longitude] && latitude != longitude
            ? [latitude, longitude]
            : [];

    /// <summary>A GIS exports its X and Y beside the table's own latitude and longitude.</summary>
    public bool AreCopies(int y, int x, List<int> place) => columns.Rows.Count > 0 && columns.Rows.TrueForAll(row =>
        AreClose(row.Cells, y, place[0]) && AreClose(row.Cells, x, place[1]));

    /// <summary>The column of degrees with those that complete it.</summary>
    public AxisSource SourceOf(int column, Meaning angle)
    {
        bool isSplit = columns.Name(column).Qualifier(angle) is { } rest && (rest.Length == 0 || rest.Means(Meaning.Degrees))
            && columns[column].Values.AreWhole;
        int minutes = isSplit ? Part(angle, Meaning.Minutes) : -1, seconds = minutes >= 0 ? Part(angle, Meaning.Seconds) : -1;
        return new AxisSource(column)
        {
            Minutes = minutes,
            Seconds = seconds,
            Hemisphere = HemisphereOf(column, angle),
            OIsEast = IsOEast(column),
            DegreesPerUnit = DegreesPerUnit(column),
        };
    }

    /// <summary>The unit that a name such as <c>lat_rad</c> or <c>latitudeE7</c> states, if the values bear it out.</summary>
    public double DegreesPerUnit(int column)
    {
        ColumnValues values = columns[column].Values;
        return new ColumnName(columns.Name(column).Text.Replace('(', ' ').Replace('[', ' ')).Words switch
        {
            [.., "rad" or "radian" or "radians"] when values.Beyond(Math.Tau).Length == 0 => 180 / Math.PI,
            [.., "e", "7"] when values.AreWhole => 1e-7,
            [.., "e", "6"] when values.AreWhole => 1e-6,
            _ => 1,
        };
    }

    /// <summary>O is the opposite of the other letter in its column. With none, the header's language decides.</summary>
    private bool IsOEast(int column)
    {
        bool Has(char letter) => columns[column].Cells.Exists(cell => cell.Contains(letter));
        bool Says(string stem) => columns.Name(column).Key.Contains(stem, StringComparison.Ordinal);
        return Has('W') || !Has('E') && (Says("läng") || Says("laeng") || Says("leng"));
    }

    private static Meaning Other(Meaning angle) => angle == Meaning.Latitude ? Meaning.Longitude : Meaning.Latitude;

    private static bool AreClose(Row row, int one, int other) =>
        !(Math.Abs(ColumnValues.ValueOf(row, one) - ColumnValues.ValueOf(row, other)) > 1e-3);

    private bool Is(int column, Meaning angle)
    {
        if (Named(Meaning.Latitude).Contains(column) || Named(Meaning.Longitude).Contains(column))
            return Named(angle).Contains(column);
        int sign = angle == Meaning.Latitude ? 1 : -1;
        return sign * (columns[column].Latitudes - columns[column].Longitudes) > 0
            || HoldsHemispheres(column + 1, angle) && Hemispheres(Other(angle)).Count > 0;
    }

    private List<int> Named(Meaning angle) =>
        (angle == Meaning.Latitude ? columns.Names?.Latitudes : columns.Names?.Longitudes) ?? [];

    private List<int> Mentioning(Meaning any) =>
        columns.Where(column => columns.Name(column).Mentions(any) && columns[column].IsNumeric);

    private int Part(Meaning angle, Meaning part) =>
        columns.Where(column => columns.Name(column).Qualifier(angle)?.Means(part) == true && columns[column].IsNumeric)
            is [int only] ? only : -1;

    /// <summary>
    /// A region called North or South is no hemisphere, so a column needs its counterpart, its name or its place.
    /// </summary>
    private int HemisphereOf(int column, Meaning angle)
    {
        List<int> found = Hemispheres(angle);
        if (found.Count == 0 || columns[column].Latitudes + columns[column].Longitudes > 0)
            return -1;
        // Negative degrees have their sign already, so letters that disagree with it mean something else.
        if (columns[column].Values.Least < 0)
            return -1;
        if (found.FindAll(other => columns.Name(other).Qualifier(angle) is not null || columns.Name(other).Key is "ns" or "ew")
            is [int named, ..])
            return named;
        bool hasCounterpart = Hemispheres(Other(angle)).Count > 0;
        return found.Contains(column + 1) && hasCounterpart ? column + 1 : found is [int only] && hasCounterpart ? only : -1;
    }

    private List<int> Hemispheres(Meaning angle) => columns.Where(column => HoldsHemispheres(column, angle));

    private bool HoldsHemispheres(int column, Meaning angle) =>
        column < columns.Count && columns[column] is { Numbers: 0, Texts: > 0 } profile && profile.Cells.TrueForAll(cell =>
            TypedDegrees.HemisphereOf(cell) is var letter
                && (angle == Meaning.Latitude ? letter is 'N' or 'S' : letter is 'E' or 'W'));
}
