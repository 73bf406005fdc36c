using System.Globalization;
using System.Text.Json;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>What a run achieved, for people and for scripts.</summary>
internal static class SolveSummary
{
    public static string Text(string input, PointTable table, Solver solver, MatchingResult result)
    {
        (string name, string partitioner, string matcher, string finisher) = result.Solver;
        string[] lines =
        [
            $"Input    {input}",
            $"Solver   {name} ({partitioner}, {matcher}, {finisher})",
            $"Cells    {Wording.Count(result.Partition.CellCount, "cell")}, {Wording.Count(result.Leftovers.Length, "leftover")}",
            $"Result   {Pairs(table, result.Matching)}",
            $"Length   {Distances.Format(result.Length, table.Points)}",
            $"Time     {result.Elapsed.TotalSeconds.ToString("F3", CultureInfo.InvariantCulture)} s",
            $"Optimal  {Optimality(table.Points, solver, result)}",
        ];
        return string.Join('\n', Array.ConvertAll(lines, SafeText.Of));
    }

    public static string Pairs(PointTable table, Matching matching) =>
        Wording.Count(table.Points.Count / 2, "pair") + (matching.LeftOut is int point ? $"; left out: {table.Id(point)}" : "");

    /// <summary>One JSON object, with the gap to the optimum if that is given.</summary>
    public static void WriteJson(Utf8JsonWriter json, PointTable table, MatchingResult result, double? gap = null)
    {
        json.WriteStartObject();
        json.WriteString("solver", result.Solver.Name);
        json.WriteString("partitioner", result.Solver.Partitioner);
        json.WriteString("matcher", result.Solver.Matcher);
        json.WriteString("finisher", result.Solver.Finisher);
        json.WriteString("metric", table.Points.Metric == Metric.GreatCircle ? "great-circle" : "euclidean");
        json.WriteStrings("columns", table.Columns);
        json.WriteNumber("points", table.Points.Count);
        json.WriteNumber("skipped", table.SkippedCount);
        json.WriteNumber("pairs", table.Points.Count / 2);
        json.WriteStrings("unmatched", result.Matching.LeftOut is int point ? [table.Id(point)] : []);
        json.WriteFiniteOrNull("length", result.Length);
        json.WriteBoolean("optimal", result.IsOptimal);
        json.WriteFiniteOrNull("rounding_bound", result.RoundingBound);
        json.WriteNumber("cells", result.Partition.CellCount);
        json.WriteNumber("leftovers", result.Leftovers.Length);
        json.WriteNumber("seconds", Math.Round(result.Elapsed.TotalSeconds, 6));
        if (gap is not null)
            json.WriteFiniteOrNull("gap", gap);
        json.WriteEndObject();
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
