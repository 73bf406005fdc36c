namespace EuclideanMatching.Experiments;

/// <summary>A solver of a sweep, with all that its name stood for.</summary>
/// <param name="Name">The solver's name.</param>
/// <param name="Partitioner">Its partitioner's name.</param>
/// <param name="Matcher">Its matcher's name.</param>
/// <param name="Finisher">Its finisher's name.</param>
/// <param name="SweepsW">Whether its partitioner has a <c>PointsPerCell</c> setting.</param>
/// <param name="Settings">Its components' other settings.</param>
/// <param name="Plugins">The builds of its plugins, so that old trials never pass for those of changed code.</param>
public sealed record SweptSolver(
    string Name, string Partitioner, string Matcher, string Finisher,
    bool SweepsW, Dictionary<string, string> Settings, string[] Plugins)
{
    /// <summary>The solvers by name, and last the one that finds each point set's optimum.</summary>
    /// <exception cref="InvalidSettingsException">A name cannot be stored.</exception>
    public static SweptSolver[] List(IEnumerable<Solver> solvers, Solver optimum) =>
    [
        .. solvers.Select(solver => Of(CheckedName(solver), solver)).OrderBy(solver => solver.Name, StringComparer.Ordinal),
        Of(Sweep.OptimumName, optimum),
    ];

    private static SweptSolver Of(string name, Solver solver)
    {
        const string W = nameof(SolverChoice.PointsPerCell);
        string swept = $"{solver.Partitioner.Name}:{W}";
        ComponentInfo[] components = [solver.Partitioner, solver.Matcher, solver.Finisher];
        return new SweptSolver(
            name, solver.Partitioner.Name, solver.Matcher.Name, solver.Finisher.Name, solver.Partitioner.HasSetting(W),
            solver.Settings.Where(setting => !setting.Key.Equals(swept, StringComparison.OrdinalIgnoreCase)).ToDictionary(),
            [.. components.Where(component => !component.IsBuiltIn).Select(component => component.Identity).Distinct()]);
    }

    /// <summary>A name goes into the CSV as it is, so it must need no quotes and not start a formula.</summary>
    private static string CheckedName(Solver solver)
    {
        string name = solver.Definition.Name;
        if (name == Sweep.OptimumName)
            throw new InvalidSettingsException(
                $"An experiment keeps the name '{name}' for its own use. Rename that solver in your settings.");
        bool needsQuotes = name.Any(letter => letter is ',' or '"' || char.IsControl(letter));
        if (needsQuotes || !char.IsLetterOrDigit(name.FirstOrDefault()))
            throw new InvalidSettingsException(
                $"In an experiment a solver's name starts with a letter or digit, and has no comma or quote. Rename '{name}'.");
        return name;
    }
}
