namespace EuclideanMatching.Experiments;

/// <summary>A solver of a sweep, with all that its name stood for.</summary>
/// <param name="Name">The solver's name, with the values of its varied settings.</param>
/// <param name="Partitioner">Its partitioner's name.</param>
/// <param name="Matcher">Its matcher's name.</param>
/// <param name="Finisher">Its finisher's name.</param>
/// <param name="SweepsW">Whether the sweep sets its partitioner's <c>PointsPerCell</c>.</param>
/// <param name="Settings">Its components' other settings.</param>
/// <param name="Plugins">The builds of its plugins, so that old trials never pass for those of changed code.</param>
public sealed record SweptSolver(
    string Name, string Partitioner, string Matcher, string Finisher,
    bool SweepsW, Dictionary<string, string> Settings, string[] Plugins)
{
    /// <summary>Its improver's name, or null.</summary>
    public string? Improver { get; init; }

    /// <summary>The value of each varied setting that it has, or null if it has none.</summary>
    public Dictionary<string, string>? Varied { get; init; }

    /// <summary>The solvers by name, and last the one that finds each point set's optimum.</summary>
    /// <exception cref="InvalidSettingsException">A name cannot be stored, or w is both swept and varied.</exception>
    public static SweptSolver[] List(IEnumerable<Variant> variants, Solver optimum, bool sweepsW = true) =>
    [
        .. variants.OrderBy(variant => variant.Solver.Definition.Name, StringComparer.Ordinal)
            .Select(variant => Of(CheckedName(variant.Name), variant, sweepsW)),
        Of(Sweep.OptimumName, new Variant(optimum, []), sweepsW: false),
    ];

    private static SweptSolver Of(string name, Variant variant, bool sweepsW)
    {
        const string W = nameof(SolverChoice.PointsPerCell);
        Solver solver = variant.Solver;
        string? swept = sweepsW && solver.Partitioner.HasSetting(W) ? $"{solver.Partitioner.Name}:{W}" : null;
        if (swept is not null && variant.Varies(swept))
            throw new InvalidSettingsException($"{swept} is the w that this sweep sets already. Give its values with -w.");
        return new SweptSolver(
            name, solver.Partitioner.Name, solver.Matcher.Name, solver.Finisher.Name, swept is not null,
            solver.Settings.Where(setting => !setting.Key.Equals(swept, StringComparison.OrdinalIgnoreCase)).ToDictionary(),
            [.. solver.Components.Where(component => !component.IsBuiltIn).Select(component => component.Identity).Distinct()])
        {
            Improver = solver.Improver?.Name,
            Varied = variant.Values.Count > 0 ? variant.Values : null,
        };
    }

    /// <summary>A name goes into the CSV as it is, so it must need no quotes and not start a formula.</summary>
    private static string CheckedName(string name)
    {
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
