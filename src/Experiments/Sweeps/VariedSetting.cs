namespace EuclideanMatching.Experiments;

/// <summary>A setting that a sweep gives several values.</summary>
/// <param name="Solver">The one solver that it is for, or null for all.</param>
/// <param name="Key">A stage, such as <c>Improver</c>, or a component's setting, such as <c>two-swap:Neighbours</c>.</param>
/// <param name="Values">The values, in the user's order.</param>
public sealed record VariedSetting(string? Solver, string Key, string[] Values)
{
    private static readonly string[] Stages =
    [
        nameof(SolverChoice.Partitioner), nameof(SolverChoice.Matcher),
        nameof(SolverChoice.Finisher), nameof(SolverChoice.Improver),
    ];

    internal bool IsStage => Stages.Contains(Key);

    /// <summary>Takes a whole key of the settings, or only its end.</summary>
    /// <exception cref="InvalidSettingsException">The key is neither a stage nor a component's setting.</exception>
    public static VariedSetting Of(string key, string[] values)
    {
        (string? solver, string[] rest) = key.Split(':') switch
        {
            [var top, var section, var name, .. var own] when Is(top, "Matching") && Is(section, "Solvers") => (name, own),
            [var top, .. var shared] when Is(top, "Matching") => (null, shared),
            var parts => ((string?)null, parts),
        };
        if (rest is [var first, _, _, ..] && Is(first, "Components"))
            rest = rest[1..];
        string? end = rest is [string only] ? Array.Find(Stages, stage => Is(stage, only)) : string.Join(':', rest);
        return string.IsNullOrEmpty(end)
            ? throw new InvalidSettingsException(
                $"'{key}' cannot be varied. Name a stage ({string.Join(", ", Stages)}), or a setting as COMPONENT:SETTING.")
            : new VariedSetting(solver, end, values);
    }

    /// <summary>Whether the solver has this stage or setting, and is meant.</summary>
    internal bool AppliesTo(Solver solver) => (Solver is null || Is(Solver, solver.Definition.Name))
        && (IsStage || solver.Components.Any(component => Is(component.Name, Key.Split(':')[0])));

    internal SolverChoice Apply(SolverChoice choice, Solver current, string value) => Key switch
    {
        nameof(choice.Partitioner) => choice with { Partitioner = value },
        nameof(choice.Matcher) => choice with { Matcher = value },
        nameof(choice.Finisher) => choice with { Finisher = value },
        nameof(choice.Improver) => choice with { Improver = value },
        _ => choice with
        {
            Settings = new Dictionary<string, string>(current.Settings, StringComparer.OrdinalIgnoreCase) { [Key] = value },
        },
    };

    private static bool Is(string text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);
}
