namespace EuclideanMatching.Host;

/// <summary>A solver of a sweep, with all that its name stood for.</summary>
/// <param name="Name">The solver's name.</param>
/// <param name="Partitioner">Its partitioner's name.</param>
/// <param name="Matcher">Its matcher's name.</param>
/// <param name="Finisher">Its finisher's name.</param>
/// <param name="SweepsW">Whether its partitioner has a <c>PointsPerCell</c> setting.</param>
/// <param name="Settings">Its components' other settings.</param>
/// <param name="Plugins">The builds of its plugins, so that old trials never pass for those of changed code.</param>
internal sealed record SweptSolver(
    string Name, string Partitioner, string Matcher, string Finisher,
    bool SweepsW, Dictionary<string, string> Settings, string[] Plugins)
{
    public static SweptSolver Of(string name, Solver solver)
    {
        const string W = nameof(SolverChoice.PointsPerCell);
        string swept = $"{solver.Partitioner.Name}:{W}";
        ComponentInfo[] components = [solver.Partitioner, solver.Matcher, solver.Finisher];
        return new SweptSolver(
            name, solver.Partitioner.Name, solver.Matcher.Name, solver.Finisher.Name, solver.Partitioner.HasSetting(W),
            solver.Settings.Where(setting => !setting.Key.Equals(swept, StringComparison.OrdinalIgnoreCase)).ToDictionary(),
            [.. components.Where(component => !component.IsBuiltIn).Select(component => component.Identity).Distinct()]);
    }
}
