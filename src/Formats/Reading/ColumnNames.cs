namespace EuclideanMatching.Formats;

/// <summary>A header, and which of its names are those of coordinates.</summary>
internal sealed class ColumnNames
{
    private static readonly ColumnName Unnamed = new("");

    private readonly ColumnName[] names;

    public ColumnNames(string[] texts)
    {
        names = Array.ConvertAll(texts, text => new ColumnName(text));
        (Latitudes, Longitudes) = (Named(Meaning.Latitude), Named(Meaning.Longitude));
        if (!HasPlace && Alike(Meaning.Latitude, Meaning.Longitude) is [_, ..] qualified)
            (Latitudes, Longitudes) = (qualified, Alike(Meaning.Longitude, Meaning.Latitude));
        (X, Y, Z) = (Axis("x", Meaning.Easting), Axis("y", Meaning.Northing), Axis("z", Meaning.None));
    }

    public int Count => names.Length;

    public List<int> Latitudes { get; }

    public List<int> Longitudes { get; }

    public List<int> X { get; }

    public List<int> Y { get; }

    public List<int> Z { get; }

    public bool HasPlace => Latitudes.Count > 0 && Longitudes.Count > 0;

    public bool HasPlane => X.Count > 0 && Y.Count > 0;

    public string this[int column] => Name(column).Text;

    public static ColumnNames Of(Row row, int unnamedFirst = 0)
    {
        string[] names = new string[unnamedFirst + row.Count];
        for (int column = 0; column < names.Length; column++)
            names[column] = column < unnamedFirst ? "" : row.Text(column - unnamedFirst).Trim();
        return new ColumnNames(names);
    }

    public ColumnName Name(int column) => column < names.Length ? names[column] : Unnamed;

    /// <summary>Whether these are the columns that were asked for by name, or else the usual ones.</summary>
    public bool NamesCoordinates(IReadOnlyList<string>? asked)
    {
        int found = 0;
        foreach (string name in asked ?? [])
            found += !int.TryParse(name, out _) && Find(name).Count > 0 ? 1 : 0;
        return found > 0 && found == asked!.Count || HasPlace || HasPlane;
    }

    /// <summary>The columns of this name: written exactly so, or else in another case, or else with other punctuation.</summary>
    public List<int> Find(string text)
    {
        text = text.Trim();
        List<int> found = Where(name => name.Text == text);
        if (found.Count == 0)
            found = Where(name => name.Text.Equals(text, StringComparison.OrdinalIgnoreCase));
        return found.Count == 0 && new ColumnName(text).Key is { Length: > 0 } key ? Where(name => name.Key == key) : found;
    }

    /// <summary>Whether the names are one stem with a number each, such as x1, x2, x3.</summary>
    public bool IsSeries(List<int> columns) =>
        columns.TrueForAll(column => Name(column).Stem != this[column] && Name(column).Stem == Name(columns[0]).Stem);

    public List<int> Where(Func<ColumnName, bool> test)
    {
        List<int> found = [];
        for (int column = 0; column < names.Length; column++)
        {
            if (test(names[column]))
                found.Add(column);
        }
        return found;
    }

    /// <summary>Names such as pickup_lat, for which there is one that differs only in the angle, such as pickup_lon.</summary>
    private List<int> Alike(Meaning angle, Meaning other)
    {
        HashSet<string?> ofOther = [];
        foreach (ColumnName name in names)
            ofOther.Add(name.Qualifier(other));
        ofOther.Remove(null);
        return ofOther.Count == 0 ? [] : Where(name => ofOther.Contains(name.Qualifier(angle)));
    }

    private List<int> Axis(string letter, Meaning synonym)
    {
        List<int> found = Where(name => name.Key == letter);
        return found.Count > 0 ? found : Where(name => name.Words switch
        {
            [var only] => only.Means(synonym) || only == letter + "coord",
            [var a, var b] => a == letter && b.Means(Meaning.Position) || b == letter && a.Means(Meaning.Position),
            _ => false,
        });
    }

    private List<int> Named(Meaning meaning) => Where(name => name.Is(meaning));
}
