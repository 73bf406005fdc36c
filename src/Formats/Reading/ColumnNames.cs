using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>What a header's names mean, whatever their case, punctuation and units in brackets.</summary>
internal sealed class ColumnNames
{
    private static readonly string[] LatitudeWords = ["lat", "latitude", "latitud", "latitudine", "breitengrad"];
    private static readonly string[] LongitudeWords =
        ["lon", "lng", "long", "longitude", "longitud", "longitudine", "längengrad"];
    private static readonly string[] AxisWords =
        ["coord", "coords", "coordinate", "coordinates", "pos", "position", "point", "location"];
    private static readonly string[] IdWords = ["id", "name", "code", "label"];
    private static readonly string[] NumberedWords =
        ["subject", "subj", "patient", "participant", "respondent", "person", "zip", "zipcode", "postcode", "fips"];
    private static readonly string[] NumberWords = ["", "id", "no", "nr", "num", "number"];

    private readonly string[] names;
    private readonly string[][] words;

    public ColumnNames(string[] names)
    {
        this.names = names;
        words = new string[names.Length][];
        for (int column = 0; column < names.Length; column++)
            words[column] = Words(names[column]);
        (Latitudes, Longitudes) = (Named(LatitudeWords), Named(LongitudeWords));
        if (Latitudes.Count == 0 && Longitudes.Count == 0)
            FindQualifiedPlaces();
        (X, Y, Z) = (Axis("x", "easting"), Axis("y", "northing"), Axis("z", "z"));
    }

    public int Count => names.Length;

    public List<int> Latitudes { get; }

    public List<int> Longitudes { get; }

    public List<int> X { get; }

    public List<int> Y { get; }

    public List<int> Z { get; }

    public bool HasPlace => Latitudes.Count > 0 && Longitudes.Count > 0;

    public bool HasPlane => X.Count > 0 && Y.Count > 0;

    public string this[int column] => column < names.Length ? names[column] : "";

    public static ColumnNames Of(Row row, int unnamedFirst = 0)
    {
        string[] names = new string[unnamedFirst + row.Count];
        for (int column = 0; column < names.Length; column++)
            names[column] = column < unnamedFirst ? "" : row.Text(column - unnamedFirst).Trim();
        return new ColumnNames(names);
    }

    /// <summary>Whether these are the columns that were asked for by name, or else the usual ones.</summary>
    public bool NamesCoordinates(IReadOnlyList<string>? asked)
    {
        int found = 0;
        foreach (string name in asked ?? [])
            found += !int.TryParse(name, out _) && Find(name).Count > 0 ? 1 : 0;
        return found > 0 && found == asked!.Count || HasPlace || HasPlane;
    }

    /// <summary>The columns of this name: written exactly so, or else in another case, or else with other punctuation.</summary>
    public List<int> Find(string name)
    {
        name = name.Trim();
        string key = string.Concat(Words(name));
        List<int> found = Where(column => names[column] == name);
        if (found.Count == 0)
            found = Where(column => names[column].Equals(name, StringComparison.OrdinalIgnoreCase));
        return found.Count > 0 || key.Length == 0 ? found : Where(column => string.Concat(words[column]) == key);
    }

    /// <summary>Columns called id, name or code, best first. With <paramref name="qualified"/>, those such as zip_code.</summary>
    public List<int> Ids(bool qualified)
    {
        List<int> found = [];
        foreach (string word in IdWords)
        {
            found.AddRange(
                Where(column => words[column].Length > 1 == qualified && words[column] is [.., var last] && last == word));
        }
        return found;
    }

    /// <summary>Columns such as subject, patient_no or zip, whose numbers measure nothing.</summary>
    public List<int> Serials() => Where(column => string.Concat(words[column]) is var name && Array.Exists(NumberedWords,
        word => name.StartsWith(word, StringComparison.Ordinal) && Array.IndexOf(NumberWords, name[word.Length..]) >= 0));

    /// <summary>Whether the names are one stem with a number each, such as x1, x2, x3.</summary>
    public bool IsSeries(List<int> columns)
    {
        string Stem(int column) => this[column].TrimEnd("0123456789".ToCharArray());
        return columns.TrueForAll(column => Stem(column) != this[column] && Stem(column) == Stem(columns[0]));
    }

    /// <summary>Finds names such as pickup_lat and pickup_lon, or INTPTLAT and INTPTLONG, which differ in that one word.</summary>
    private void FindQualifiedPlaces()
    {
        string? Rest(int column, string[] role) =>
            words[column].Length > 1 && Array.Find(words[column], word => Array.IndexOf(role, word) >= 0) is { } found
                ? string.Join(' ', Array.FindAll(words[column], word => word != found))
                : words[column] is [var only] && Array.Find(role, end => only.EndsWith(end, StringComparison.Ordinal)) is { } last
                    ? only[..^last.Length]
                    : null;

        HashSet<string?> both = [], ofLongitudes = [];
        for (int column = 0; column < names.Length; column++)
        {
            both.Add(Rest(column, LatitudeWords));
            ofLongitudes.Add(Rest(column, LongitudeWords));
        }
        both.IntersectWith(ofLongitudes);
        both.Remove(null);
        Latitudes.AddRange(Where(column => both.Contains(Rest(column, LatitudeWords))));
        Longitudes.AddRange(Where(column => both.Contains(Rest(column, LongitudeWords))));
    }

    private List<int> Axis(string letter, string synonym)
    {
        List<int> found = Named([letter]);
        return found.Count > 0 ? found : Where(column => words[column] switch
        {
            [var only] => only == synonym || only == letter + "coord",
            [var a, var b] => a == letter && Array.IndexOf(AxisWords, b) >= 0 || b == letter && Array.IndexOf(AxisWords, a) >= 0,
            _ => false,
        });
    }

    private List<int> Named(string[] any) => Where(column => words[column] is [var only] && Array.IndexOf(any, only) >= 0);

    private List<int> Where(Func<int, bool> test)
    {
        List<int> found = [];
        for (int column = 0; column < names.Length; column++)
        {
            if (test(column))
                found.Add(column);
        }
        return found;
    }

    /// <summary>The words in lower case, split at punctuation and at camelCase, up to any bracket after the first word.</summary>
    private static string[] Words(string name)
    {
        var spaced = new StringBuilder();
        bool started = false;
        for (int at = 0; at < name.Length && !(started && name[at] is '(' or '['); at++)
        {
            if (at > 0 && char.IsUpper(name[at]) && char.IsLower(name[at - 1]))
                spaced.Append(' ');
            started |= char.IsLetterOrDigit(name[at]);
            spaced.Append(char.IsLetterOrDigit(name[at]) ? char.ToLowerInvariant(name[at]) : ' ');
        }
        string[] words = spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        // LaTiTuDe is one word.
        string joined = string.Concat(words);
        return Array.IndexOf(LatitudeWords, joined) >= 0 || Array.IndexOf(LongitudeWords, joined) >= 0
            || Array.IndexOf(IdWords, joined) >= 0
            ? [joined]
            : words;
    }
}
