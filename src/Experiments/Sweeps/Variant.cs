namespace EuclideanMatching.Experiments;

/// <summary>A solver with one value for each varied setting that it has.</summary>
public sealed record Variant(Solver Solver, Dictionary<string, string> Values)
{
    private const int MaxVariants = 1000;

    internal string Name => Solver.Definition.Name + string.Concat(Values.Select(value => $" {value.Key}={value.Value}"));

    private SolverChoice Choice { get; init; } = new() { Solver = Solver.Definition.Name };

    /// <summary>Every combination of the values, for each of the named solvers.</summary>
    /// <exception cref="InvalidSettingsException">A value is invalid, or a setting is varied twice or for no solver.</exception>
    public static Variant[] List(MatchingEngine engine, IEnumerable<string> solvers, IEnumerable<VariedSetting> settings)
    {
        Variant[] variants = [.. solvers.Select(name => new Variant(engine.GetSolver(name), []))];
        // Stages first, since they decide which components there are to set.
        foreach (VariedSetting setting in settings.OrderBy(setting => !setting.IsStage))
        {
            if (!variants.Any(variant => setting.AppliesTo(variant.Solver)))
            {
                throw new InvalidSettingsException(
                    $"Varying {setting.Key}{(setting.Solver is null ? "" : $" of '{setting.Solver}'")} would change nothing. " +
                    $"The sweep has: {string.Join("; ", variants.Select(variant => Describe(variant.Solver)).Distinct())}.");
            }
            if (variants.Sum(variant => setting.AppliesTo(variant.Solver) ? setting.Values.Length : 1) > MaxVariants)
                throw new InvalidSettingsException($"These values make more than {MaxVariants:N0} variants. Vary fewer.");
            variants = [.. variants.SelectMany(variant => setting.AppliesTo(variant.Solver)
                ? setting.Values.Select(value => variant.With(engine, setting, value))
                : [variant])];
        }
        return variants;
    }

    internal bool Varies(string key) => Values.Keys.Contains(key, StringComparer.OrdinalIgnoreCase);

    private static string Describe(Solver solver) =>
        $"{solver.Definition.Name} ({string.Join(", ", solver.Components.Select(component => component.Name))})";

    private Variant With(MatchingEngine engine, VariedSetting setting, string value)
    {
        if (Varies(setting.Key))
            throw new InvalidSettingsException($"{setting.Key} is varied twice. Give all its values at once.");
        SolverChoice choice = setting.Apply(Choice, Solver, value);
        return new Variant(engine.GetSolver(choice), new(Values) { [setting.Key] = value }) { Choice = choice };
    }
}
