using EuclideanMatching.Formats;
using EuclideanMatching.Reports;

namespace EuclideanMatching.Host;

/// <summary>Inputs and results in the terms of the reports, which know neither files nor the engine.</summary>
internal static class ReportData
{
    public static string NameOf(string path) => path == "-" ? "standard input" : Path.GetFileName(path);

    public static Subject SubjectOf(string path, PointTable table, PairingRules rules) =>
        new(NameOf(path), table.Points)
        {
            IdOf = table.IdColumn is null && table.SkippedCount == 0 ? null : table.Id,
            Warnings = table.Warnings,
            Rules = rules,
            SideNames = table.SideNames,
            AxisNames = [.. table.Columns.Select(name => name.All(char.IsAsciiDigit) ? $"column {name}" : name)],
        };

    public static Solution SolutionOf(MatchingResult result, MatchingResult? optimum) =>
        new(result.Solver.Name, result.Matching, result.Partition, result.Length, result.IsOptimal, result.Elapsed.TotalSeconds)
        {
            Gap = optimum is null ? null : Gap(result, optimum),
            Unimproved = result.Unimproved?.Matching,
            Improver = result.Solver.Improver,
        };

    /// <summary>Where leaving out has a cost, it counts: optima may then differ in length.</summary>
    public static double Gap(MatchingResult result, MatchingResult optimum) => Lengths.Gap(Cost(result), Cost(optimum));

    private static double Cost(MatchingResult result) => result.Rules.LeaveOutCost is double cost
        ? Math.Min(result.Length + cost * result.Matching.Mates.Count(Matching.Unmatched), double.MaxValue)
        : result.Length;
}
