namespace EuclideanMatching.Host;

/// <summary>Tells which rule a pair breaks, by the user's own ids and flags.</summary>
internal static class BrokenRules
{
    /// <summary>A sentence on the first pair that is not allowed, or is forced but not made. Null if there is none.</summary>
    public static string? Find(RuledInput input, PairingRules rules, Matching matching)
    {
        for (int point = 0; point < matching.Mates.Length; point++)
        {
            if (matching.Mates[point] is var mate && mate > point && !Allows(input, rules, point, mate))
                return $"{Refusal(input, rules, point, mate)}.";
        }
        foreach ((int a, int b) in rules.Forced.Span)
        {
            if (matching.Mates[a] != b)
                return $"{Ids(input, a, b)} are no pair, but --force lists them.";
        }
        return null;
    }

    public static bool Allows(RuledInput input, PairingRules rules, int a, int b) =>
        input.Measure(a, b) is double measure && rules.Allows(a, b, measure);

    public static string Refusal(RuledInput input, PairingRules rules, int a, int b) =>
        $"{Ids(input, a, b)} may not pair, as {Obstacle(input, rules, a, b)}";

    private static string Ids(RuledInput input, int a, int b) => $"{Wording.Quote(input.Id(a))} and {Wording.Quote(input.Id(b))}";

    private static string Obstacle(RuledInput input, PairingRules rules, int a, int b) =>
        !rules.Within.IsEmpty && rules.Within.Span[a] != rules.Within.Span[b] ? "they differ in a column of --within"
        : !rules.Between.IsEmpty && rules.Between.Span[a] == rules.Between.Span[b] ? "they agree in the column of --between"
        : input.Measure(a, b) is not double measure ? "no edge joins them"
        : measure > rules.MaxDistance ? $"they {input.Describe(measure)}, which is beyond --max-distance"
        : "--forbid lists them too";
}
