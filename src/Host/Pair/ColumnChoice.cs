using System.Globalization;
using EuclideanMatching.Formats;
using EuclideanMatching.Studies;

namespace EuclideanMatching.Host;

/// <summary>Which columns of a table the rows are paired on, and why the others are left aside.</summary>
internal sealed class ColumnChoice
{
    public const string OutcomeNote = "An outcome must not be among the columns used. If one is, name it in --ignore.";

    private readonly UserTable table;
    private readonly UserColumn[] categories, ranked;
    private readonly Dictionary<UserColumn, double> weights = [];

    /// <param name="table">The table.</param>
    /// <param name="named">The columns of <c>--columns</c>, or null.</param>
    /// <param name="stated">The options on covariates.</param>
    /// <param name="labels">The columns of the rules.</param>
    public ColumnChoice(UserTable table, IReadOnlyList<string>? named, StatedStudy stated, UserColumn[] labels)
    {
        this.table = table;
        (categories, ranked) = (Find(stated.Categories, "--categories"), Find(stated.Rank, "--rank"));
        foreach ((string name, double weight) in stated.Weights)
        {
            if (!weights.TryAdd(table.Column(name, "--weights"), weight))
                throw new UsageException($"--weights gives {Wording.Quote(name)} two weights.");
        }
        UserColumn[] ignored = Find(stated.Ignore, "--ignore");
        UserColumn[]? given = named is null ? null : Find(named, "--columns");
        if (given?.FirstOrDefault(ignored.Contains) is UserColumn both)
            throw new UsageException($"{Wording.Quote(both.Name)} is in both --columns and --ignore.");
        IsDefault = given is null && table.CoordinateColumns.Count == 0;

        foreach (UserColumn column in table.Columns)
        {
            bool isChosen = table.CoordinateColumns.Contains(column) || given?.Contains(column) == true;
            if (!isChosen && (column == table.IdColumn || labels.Contains(column)))
                continue;
            string? reason = isChosen ? null
                : ignored.Contains(column) ? "in --ignore"
                : column.WasAdded ? "added by an earlier pairing"
                : given is not null ? "not in --columns"
                : IsDefault ? Unfit(column) : "the table has coordinates";
            if (reason is null)
                Chosen.Add(column);
            else
                LeftAside.Add((column.Name, reason));
        }
        if (Chosen.Count == 0)
        {
            throw new UsageException("No column is left to pair on. Name some with --columns."
                + string.Concat(PairSummary.ByReason(LeftAside).Select(line => $"\n  {line}")));
        }
        CheckChosen(categories, "--categories", alsoFine: labels);
        CheckChosen(ranked, "--rank", alsoFine: []);
        CheckChosen(weights.Keys, "--weights", alsoFine: []);
    }

    /// <summary>In the order of the file.</summary>
    public List<UserColumn> Chosen { get; } = [];

    /// <summary>All others but the id and the rules' columns.</summary>
    public List<(string Name, string Reason)> LeftAside { get; } = [];

    /// <summary>Whether the covariates are whatever the table holds, so that an outcome may be among them.</summary>
    public bool IsDefault { get; }

    public StudyColumn Covariate(UserColumn column)
    {
        StudyColumn values = categories.Contains(column) || !HoldsAmounts(column)
            ? StudyColumn.Category(column.Name, column.Labels())
            : StudyColumn.Numbers(column.Name, column.Numbers());
        return values with { Weight = weights.GetValueOrDefault(column, 1), Rank = ranked.Contains(column) };
    }

    private static bool HoldsAmounts(UserColumn column)
    {
        string name = Wording.Quote(column.Name);
        if (column.Content is ColumnContent.Dates)
        {
            throw new UsageException($"Column {name} holds dates. Turn them into numbers, such as years or days, "
                + "or name it in --categories to pair equal dates.");
        }
        if (column.Content is ColumnContent.Ids or ColumnContent.FreeText)
            Messages.Warning($"Column {name} looks like names or ids, which measure nothing. It is used, as --columns names it.");
        return column.Content is ColumnContent.Ids
            ? Array.TrueForAll(
                column.Labels(), label => label is null || double.TryParse(label, CultureInfo.InvariantCulture, out _))
            : column.Content is not (ColumnContent.Categories or ColumnContent.FreeText);
    }

    private string? Unfit(UserColumn column) => categories.Contains(column) ? null : column.Content switch
    {
        ColumnContent.Empty => "empty",
        ColumnContent.Dates => "dates",
        ColumnContent.FreeText => "free text",
        ColumnContent.Ids => "like ids; name it in --columns if it is a measure",
        _ => null,
    };

    private UserColumn[] Find(IEnumerable<string> names, string flag) => [.. names.Select(name => table.Column(name, flag))];

    private void CheckChosen(IEnumerable<UserColumn> columns, string flag, UserColumn[] alsoFine)
    {
        if (columns.FirstOrDefault(column => !Chosen.Contains(column) && !alsoFine.Contains(column)) is UserColumn stray)
        {
            throw new UsageException($"{flag} names {Wording.Quote(stray.Name)}, which is not among the columns used: "
                + $"{SafeText.Of(Wording.List([.. Chosen.Select(column => column.Name)]))}. --columns chooses those.");
        }
    }
}
