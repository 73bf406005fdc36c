using EuclideanMatching.Formats;
using EuclideanMatching.Studies;

namespace EuclideanMatching.Host;

/// <summary>The user's table and the study that the options make of it, for <c>pair</c> and <c>verify --pair</c>.</summary>
internal sealed class StudyInput
{
    private readonly string?[]? sideOfRow;

    private StudyInput(UserTable table, ReadOptions reading, Scaling? scaling, StatedStudy stated, StatedRules rules)
    {
        (Table, StatedRules) = (table, rules);
        UserColumn[] within = Array.ConvertAll(rules.Within ?? [], name => table.Column(name, "--within"));
        UserColumn? between = rules.Between is null ? null : table.Column(rules.Between, "--between");
        Columns = new ColumnChoice(table, reading.Columns, stated, between is null ? within : [.. within, between]);
        bool isByCoordinates = IsByCoordinates(scaling, stated);
        sideOfRow = between?.Labels();

        var ids = new string[table.RowCount];
        Dictionary<int, string> excluded = [];
        for (int row = 0; row < ids.Length; row++)
        {
            ids[row] = table.Id(row);
            if (table.WhyNotData(row) is string why)
                excluded[row] = why;
            else if (isByCoordinates && !table.HasCoordinates(row))
                excluded[row] = "missing coordinates";
        }
        Study = new Study
        {
            Ids = ids,
            Excluded = excluded,
            Points = isByCoordinates ? Coordinates(excluded) : null,
            Covariates = isByCoordinates ? [] : Columns.Chosen.ConvertAll(Columns.Covariate),
            Within = Array.ConvertAll(within, column => StudyColumn.Category(column.Name, column.Labels())),
            Between = between is null ? null : StudyColumn.Category(between.Name, sideOfRow!),
            Scaling = scaling ?? Scaling.Mahalanobis,
            Impute = stated.Impute,
            Arms = stated.Arms,
            Seed = stated.Seed,
        };
        Messages.Remarks(table.Notes, table.Warnings);
        if (!rules.IsNone)
            Study = Study with { Rules = RulesByRow(reading.CancellationToken) };
    }

    public UserTable Table { get; }

    public StatedRules StatedRules { get; }

    public ColumnChoice Columns { get; }

    public Study Study { get; }

    /// <summary>Reads on another thread. Call it before any output is created, and the returned function after.</summary>
    public static Func<StudyInput> StartReading(
        Invocation invocation, InputOptions input, StatedStudy stated, StatedRules rules, int threads)
    {
        string path = invocation.Input(input.PathOf(invocation));
        Scaling? scaling = input.ScalingOf(invocation);
        ReadOptions options = input.ReadOptionsOf(invocation, rules, threads);
        Task<UserTable> reading = Task.Run(() => UserTable.Read(path, options, stated.Ignore));
        return () => new StudyInput(
            reading.WaitAsync(invocation.CancellationToken).GetAwaiter().GetResult(), options, scaling, stated, rules);
    }

    /// <summary>The label of each side, by its number in the result's rules.</summary>
    public string[] SideNames(StudyResult result)
    {
        ReadOnlySpan<int> sides = result.Rules.Between.Span;
        var names = new string[sides.Length];
        int count = 0;
        for (int point = 0; point < sides.Length; point++)
        {
            names[sides[point]] = sideOfRow![result.RowOfPoint.Span[point]]!;
            count = Math.Max(count, sides[point] + 1);
        }
        return names[..count];
    }

    /// <summary>Standardized coordinates are covariates like any others.</summary>
    private bool IsByCoordinates(Scaling? scaling, StatedStudy stated)
    {
        if (Table.CoordinateColumns.Count == 0)
            return false;
        string? flag = scaling is Scaling.Mahalanobis or Scaling.ZScore ? "--standardize" : stated.CovariateFlag;
        if (flag is null)
            return true;
        string names = SafeText.Of(Wording.List([.. Table.CoordinateColumns.Select(column => column.Name)]));
        if (Table.Metric == Metric.GreatCircle)
            throw new UsageException($"{flag} is for covariates, but {names} give places. Name the covariates with --columns.");
        return scaling is not null ? false : throw new UsageException($"{flag} is for covariates, but {names} are coordinates, "
            + "which are measured as they are. To treat them as covariates, add --standardize none, z-score or mahalanobis.");
    }

    /// <summary>A point for each row. A row that takes no part borrows one.</summary>
    private PointSet Coordinates(Dictionary<int, string> excluded)
    {
        int lender = 0;
        while (excluded.ContainsKey(lender))
            lender++;
        if (lender == Table.RowCount)
            throw new UsageException("No row has all its coordinates, so there is nothing to pair.");
        var rows = new int[Table.RowCount];
        for (int row = 0; row < rows.Length; row++)
            rows[row] = excluded.ContainsKey(row) ? lender : row;
        return Table.ToPointTable(rows).Points;
    }

    /// <summary>Files of pairs go by ids alone, so any points will do. The study checks the distances and the labels.</summary>
    private PairingRules RulesByRow(CancellationToken cancellation)
    {
        int[] rows = [.. Enumerable.Range(0, Table.RowCount).Where(row => Table.WhyNotData(row) is null)];
        PairingRules rules = StatedRules.For(Table.ToPointTable(rows, new PointSet(new double[rows.Length], 1)), cancellation);
        return rules with { Forbidden = ByRow(rules.Forbidden.Span, rows), Forced = ByRow(rules.Forced.Span, rows) };
    }

    private static (int A, int B)[] ByRow(ReadOnlySpan<(int A, int B)> pairs, int[] rows)
    {
        var byRow = new (int A, int B)[pairs.Length];
        for (int pair = 0; pair < pairs.Length; pair++)
            byRow[pair] = (rows[pairs[pair].A], rows[pairs[pair].B]);
        return byRow;
    }
}
