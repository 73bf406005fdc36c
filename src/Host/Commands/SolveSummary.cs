using System.Globalization;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>What a run achieved, for people and for scripts.</summary>
internal static class SolveSummary
{
    public static string Text(string input, PointTable table, Solver solver, MatchingResult result, RuleSummary rules)
    {
        string[] lines =
        [
            $"Input    {input}",
            .. rules.Rules,
            $"Solver   {result.Solver.Name} ({Components(result.Solver)})",
            $"Cells    {Wording.Count(result.Partition.CellCount, "cell")}, {Wording.Count(result.Leftovers.Length, "leftover")}",
            $"Result   {Pairs(table, result.Matching)}",
            .. rules.Unpaired,
            $"Length   {Distances.Format(result.Length, table.Points)}",
            .. result.Solver.Improver is null ? [] : new[] { $"Improver {Gain(table.Points, result)}" },
            $"Time     {result.Elapsed.TotalSeconds.ToString("F3", CultureInfo.InvariantCulture)} s",
            $"Optimal  {Optimality(table.Points, solver, result)}",
        ];
        return string.Join('\n', Array.ConvertAll(lines, SafeText.Of));
    }

    public static string Components(SolverDefinition solver) =>
        $"{solver.Partitioner}, {solver.Matcher}, {solver.Finisher}{(solver.Improver is null ? "" : $", {solver.Improver}")}";

    public static string Pairs(PointTable table, Matching matching) => Pairs(new RuledPoints(table), matching);

    public static string Pairs(RuledInput input, Matching matching) =>
        Wording.Count(PairCount(matching), "pair") + matching.Mates.Count(Matching.Unmatched) switch
        {
            0 => "",
            1 => $"; left out: {input.Id(matching.LeftOut!.Value)}",
            int count => $"; {input.Counted(count)} unpaired",
        };

    public static int PairCount(Matching matching) => (matching.Mates.Length - matching.Mates.Count(Matching.Unmatched)) / 2;

    public static JsonFields Json(PointTable table, MatchingResult result) => new JsonFields()
        .Add("solver", result.Solver.Name)
        .Add("partitioner", result.Solver.Partitioner)
        .Add("matcher", result.Solver.Matcher)
        .Add("finisher", result.Solver.Finisher)
        .Add("improver", result.Solver.Improver)
        .Add("metric", table.Points.Metric == Metric.GreatCircle ? "great-circle" : "euclidean")
        .Add("columns", table.Columns)
        .Add("points", table.Points.Count)
        .Add("skipped", table.SkippedCount)
        .Add("pairs", PairCount(result.Matching))
        .Add("unmatched", UnpairedIds(table, result.Matching))
        .Add("length", result.Length)
        .Add("unimproved_length", result.Unimproved?.Length ?? double.NaN)
        .Add("optimal", result.IsOptimal)
        .Add("rounding_bound", result.RoundingBound ?? double.NaN)
        .Add("cells", result.Partition.CellCount)
        .Add("leftovers", result.Leftovers.Length)
        .Add("seconds", Math.Round(result.Elapsed.TotalSeconds, 6))
        .Add("reading", table.Choices.Select(choice =>
            new JsonFields().Add("option", ReadFlags.Spell([choice.Hint])).Add("reason", choice.Reason)))
        .Add("warnings", Messages.Warnings());

    private static List<string> UnpairedIds(PointTable table, Matching matching)
    {
        List<string> ids = [];
        for (int point = matching.LeftOut ?? int.MaxValue; point < matching.Mates.Length; point++)
        {
            if (matching.Mates[point] == Matching.Unmatched)
                ids.Add(table.Id(point));
        }
        return ids;
    }

    private static string Gain(PointSet points, MatchingResult result)
    {
        if (result.Unimproved is not { } before)
            return "not run, as the matching already has a proof";
        if (result.Length >= before.Length)
            return "found nothing shorter";
        string share = (100 * (1 - result.Length / before.Length)).ToString("G3", CultureInfo.InvariantCulture);
        return $"took {share}% off {Distances.Format(before.Length, points)}";
    }

    private static string Optimality(PointSet points, Solver solver, MatchingResult result) => result switch
    {
        { IsOptimal: true } => "proven",
        { RoundingBound: double bound } =>
            $"not proven; rounding allows a matching that is shorter by up to {Distances.Format(bound, points, "G3")}",
        _ when solver.IsExact && !solver.Matcher.IsBuiltIn =>
            $"not proven; the matcher '{solver.Matcher.Name}' gave no valid certificate, and --matcher blossom does",
        _ => "not proven; --solver exact gives the optimum",
    };
}
