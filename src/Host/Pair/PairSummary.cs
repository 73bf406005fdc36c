using EuclideanMatching.Formats;
using EuclideanMatching.Studies;

namespace EuclideanMatching.Host;

/// <summary>What a study came to, for people and for scripts.</summary>
internal sealed class PairSummary
{
    private const int NamesShown = 12, IdsShown = 3, NotesShown = 8;

    private readonly StudyInput input;
    private readonly StudyResult result;
    private readonly RuleSummary rules;

    /// <summary>It shows the study's notes and warnings at once, so that the JSON and the report have them.</summary>
    public PairSummary(StudyInput input, StudyResult result)
    {
        (this.input, this.result) = (input, result);
        Points = input.Table.ToPointTable(result.RowOfPoint.ToArray(), result.Points);
        SideNames = input.SideNames(result);
        Messages.Remarks(result.Notes, result.Warnings);
        StatedRules.WarnOfSides(SideNames, result.Points.Count);
        rules = new RuleSummary(
            input.StatedRules, new RuledPoints(Points), result.Rules, SideNames,
            input.StatedRules.IsNone ? null : result.Unpaired);
    }

    /// <summary>The rows that took part, in the order in which they were solved.</summary>
    public PointTable Points { get; }

    public string[] SideNames { get; }

    private IReadOnlyList<string> Used => result.Study.Points is null ? result.Used : Points.Columns;

    private int AbsentCount => result.Rows.Count - result.Points.Count;

    /// <summary>A line for each reason, with the columns that it holds for.</summary>
    public static List<string> ByReason(IReadOnlyList<(string Name, string Reason)> columns)
    {
        OrderedDictionary<string, List<string>> names = [];
        for (int at = 0; at < columns.Count; at++)
            Append(names, columns[at].Reason, columns[at].Name);
        return [.. names.Keys.Select(reason => $"{Wording.List(names[reason], NamesShown)} ({reason})")];
    }

    /// <summary>The lines from the input to the length.</summary>
    public List<string> Lines()
    {
        string ids = input.Table.IdColumn?.Name is string column
            ? $"ids from {(column.All(char.IsAsciiDigit) ? "column " : "")}{column}"
            : "ids are row numbers";
        string mean = result.PairCount == 0 ? ""
            : $"; {Distances.Format(result.Length / result.PairCount, result.Points, "G4")} for the mean pair";
        int unpaired = result.Rows.Count - 2 * result.PairCount;
        return
        [
            $"Input    {Wording.Count(result.Rows.Count, "row")}; {ids}",
            $"Used     {Wording.List([.. Used.Distinct()], 4 * NamesShown)}; {Measure()} distance",
            .. Headed("Aside", ByReason([.. input.Columns.LeftAside, .. result.LeftAside])),
            .. rules.Rules,
            $"Result   {Wording.Count(result.PairCount, "pair")}"
                + (unpaired == 0 ? "" : $"; {Wording.Count(unpaired, "row")} unpaired"),
            .. Headed("Unpaired", UnpairedLines()),
            $"Length   {Distances.Format(result.Length, result.Points)}{mean}",
        ];
    }

    public JsonFields Json()
    {
        List<string> unmatched = [];
        int[] rows = [.. result.Unpaired.Select(unpaired => result.RowOfPoint.Span[unpaired.Point])];
        Array.Sort(rows);
        foreach (int row in rows)
            unmatched.Add(result.Study.Ids[row]);
        JsonFields fields = rules.AddTo(SolveSummary.Json(Points, result.Solution!))
            .Add("columns", Used)
            .Add("skipped", AbsentCount)
            .Add("unmatched", unmatched)
            .Add("optimal", result.IsOptimal)
            .Add("balance", result.Balance.Select(BalanceTable.Json));
        return result.Seed is ulong seed ? fields.AddWhole("seed", seed) : fields;
    }

    private static void Append(OrderedDictionary<string, List<string>> lists, string key, string item)
    {
        if (!lists.TryGetValue(key, out List<string>? list))
            lists[key] = list = [];
        list.Add(item);
    }

    private static IEnumerable<string> Headed(string heading, List<string> lines) =>
        lines.Select((line, at) => $"{(at == 0 ? heading : ""),-8} {line}");

    private string Measure() => result.Points.Metric == Metric.GreatCircle ? "great-circle"
        : result.Study.Points is not null || result.Study.Scaling == Scaling.None ? "Euclidean"
        : result.Study.Scaling == Scaling.ZScore ? "z-score" : "Mahalanobis";

    private List<string> UnpairedLines()
    {
        OrderedDictionary<string, List<string>> ids = [];
        for (int row = 0; row < result.Rows.Count; row++)
        {
            if (result.Rows[row].Note is string note)
                Append(ids, ids.Count < NotesShown || ids.ContainsKey(note) ? note : "other reasons", result.Study.Ids[row]);
        }
        return [.. ids.Keys.Select(note => $"{note}: {Wording.Count(ids[note].Count)} "
            + $"({string.Join(", ", ids[note].Take(IdsShown))}{(ids[note].Count > IdsShown ? ", ..." : "")})")];
    }
}
