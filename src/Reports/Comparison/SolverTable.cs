using EuclideanMatching.Experiments;
using EuclideanMatching.Reports.Html;

namespace EuclideanMatching.Reports.Comparison;

/// <summary>What each solver of a report is made of.</summary>
internal static class SolverTable
{
    private static readonly string[] Headings = ["Solver", "Partitioner", "Matcher", "Finisher", "Improver", "Settings"];

    public static Markup Of(IEnumerable<SolverMakeup> solvers) => $"""
        <h2>What the solvers are made of</h2>
        {Markup.Table(Headings.Length, Headings, solvers.Select(Row))}
        """;

    /// <summary>A solver's name with its improver, unless the name has it already, as a variant's does.</summary>
    public static string Label(string solver, string? improver) =>
        improver is null || solver.Split(' ', '=').Contains(improver, StringComparer.OrdinalIgnoreCase)
            ? solver
            : $"{solver} + {improver}";

    private static string[] Row(SolverMakeup solver) =>
    [
        solver.Name, solver.Partitioner, solver.Matcher, solver.Finisher, solver.Improver ?? "none",
        solver.SettingsText is "" ? "defaults" : solver.SettingsText,
    ];
}
