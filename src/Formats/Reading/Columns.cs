namespace EuclideanMatching.Formats;

/// <summary>A table's columns: their names, their content in the sample, and how the user refers to them.</summary>
internal sealed class Columns
{
    private readonly ColumnProfile[] profiles;
    private readonly ReadJob job;

    public Columns(ColumnNames? names, List<SampleRow> rows, ReadJob job)
    {
        (Names, Rows, this.job) = (names, rows, job);
        int count = names?.Count ?? Sample.UsualWidth(rows);
        if (count > job.Limits.MaxColumns)
            throw job.Error($"its {count} columns are past the limit of {job.Limits.MaxDimensions} dimensions.");
        profiles = new ColumnProfile[count];
        for (int column = 0; column < count; column++)
            profiles[column] = new ColumnProfile(rows, column);
        First = Array.FindIndex(profiles, profile => !profile.IsEmpty);
    }

    /// <summary>The header, or null if there is none.</summary>
    public ColumnNames? Names { get; }

    /// <summary>The sample's rows of data.</summary>
    public List<SampleRow> Rows { get; }

    public int Count => profiles.Length;

    /// <summary>The first column that holds anything, or −1: a sheet's table need not start in column A.</summary>
    public int First { get; }

    public ColumnProfile this[int column] => profiles[column];

    public List<int> Where(Func<int, bool> test)
    {
        List<int> found = [];
        for (int column = 0; column < Count; column++)
        {
            if (test(column))
                found.Add(column);
        }
        return found;
    }

    /// <summary>The column's name, or its number from 1 if it has none.</summary>
    public string Label(int column) => IsNamed(column) ? SafeText.Of(Names![column]) : Wording.Number(column + 1);

    /// <summary>The label for a message.</summary>
    public string Mention(int column) => IsNamed(column) ? Wording.Quote(Names![column]) : Label(column);

    public bool IsNamed(int column) => Names is not null && Names[column].Length > 0;

    /// <summary>The column that an option names or numbers.</summary>
    public int Resolve(string name, OptionHint hint)
    {
        string option = job.Spell(hint);
        List<int> found = Names?.Find(name) ?? [];
        if (found.Count > 1)
        {
            string numbers = string.Join(" or ", found.Select(column => column + 1));
            throw job.Error($"{found.Count} columns are called {Wording.Quote(name)}. Give {option} a number: {numbers}.");
        }
        if (found.Count == 1)
            return found[0];
        if (int.TryParse(name, out int number) && number >= 1 && number <= Count)
            return number - 1;
        throw job.Error($"there is no column {Wording.Quote(name)} for {option}. {Listing()}");
    }

    public string Listing()
    {
        List<string> items = [.. Where(column => IsNamed(column) || !this[column].IsEmpty)
            .Select(column => Names is null && Rows.Count > 0
                ? $"{column + 1} ({Wording.Quote(Rows[0].Cells.Text(column))})"
                : Mention(column))];
        return $"{(Names is null ? "Without a header, the" : "The")} columns are {Wording.List(items)}.";
    }

    /// <summary>The columns as they can be typed in any shell: by number if a name would need quotes or is not unique.</summary>
    public string[] AsOption(IEnumerable<int> columns) => [.. columns.Select(column =>
        IsNamed(column) && Names![column].All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.')
            && Names.Find(Names[column]).Count == 1
            ? Names[column]
            : Wording.Number(column + 1))];
}
