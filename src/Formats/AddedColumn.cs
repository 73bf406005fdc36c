namespace EuclideanMatching.Formats;

/// <summary>A column that <see cref="UserTableWriter"/> writes after the user's own, or in a further sheet.</summary>
public sealed class AddedColumn
{
    private readonly Func<TableCells, OutputColumn> bind;

    private AddedColumn(string name, int count, Func<TableCells, OutputColumn> bind) =>
        (Name, Count, this.bind) = (name ?? throw new ArgumentNullException(nameof(name)), count, bind);

    /// <summary>Its name, before any suffix.</summary>
    public string Name { get; }

    internal int Count { get; }

    /// <summary>A column of text. Null leaves a cell empty.</summary>
    public static AddedColumn OfText(string name, IReadOnlyList<string?> texts)
    {
        ArgumentNullException.ThrowIfNull(texts);
        return new(name, texts.Count, _ => new TextOutput(texts));
    }

    /// <summary>A column of numbers. One that is not finite leaves a cell empty.</summary>
    public static AddedColumn OfNumbers(string name, IReadOnlyList<double> numbers)
    {
        ArgumentNullException.ThrowIfNull(numbers);
        return new(name, numbers.Count, _ => new NumberOutput(numbers));
    }

    /// <summary>
    /// The ids of rows of the table, as text or numbers like the table's own. A negative row leaves a cell empty.
    /// </summary>
    public static AddedColumn OfIds(string name, IReadOnlyList<int> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return new(name, rows.Count, table => new IdOutput(table, rows));
    }

    internal OutputColumn For(TableCells table, string suffix = "")
    {
        OutputColumn column = bind(table);
        column.Name = Name + suffix;
        return column;
    }
}
