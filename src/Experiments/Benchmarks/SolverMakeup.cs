namespace EuclideanMatching.Experiments;

/// <summary>What a solver's name stood for in a comparison: its components, and the settings that they were given.</summary>
public sealed record SolverMakeup(
    string Name, string Partitioner, string Matcher, string Finisher, string? Improver,
    IEnumerable<KeyValuePair<string, string>> Settings)
{
    /// <summary>Such as <c>two-swap:Neighbours=4</c>, with spaces between them. Empty if none was given.</summary>
    public string SettingsText => string.Join(' ',
        Settings.OrderBy(setting => setting.Key, StringComparer.OrdinalIgnoreCase)
            .Select(setting => $"{setting.Key}={setting.Value}"));

    public static SolverMakeup Of(Solver solver) => new(
        solver.Definition.Name, solver.Partitioner.Name, solver.Matcher.Name, solver.Finisher.Name, solver.Improver?.Name,
        solver.Settings);
}
