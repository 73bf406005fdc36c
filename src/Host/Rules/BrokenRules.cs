using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>Tells which rule a pair breaks, by the user's own ids and flags.</summary>
internal static class BrokenRules
{
    /// <summary>A sentence on the first pair that is not allowed, or is forced but not made. Null if there is none.</summary>
    public static string? Find(PointTable table, PairingRules rules, Matching matching)
    {
        for (int point = 0; point < matching.Mates.Length; point++)
        {
            if (matching.Mates[point] is var mate && mate > point && !rules.Allows(table.Points, point, mate))
                return $"{Refusal(table, rules, point, mate)}.";
        }
        foreach ((int a, int b) in rules.Forced.Span)
        {
            if (matching.Mates[a] != b)
                return $"{Ids(table, a, b)} are no pair, but --force lists them.";
        }
        return null;
    }

    public static string Refusal(PointTable table, PairingRules rules, int a, int b) =>
        $"{Ids(table, a, b)} may not pair, as {Obstacle(table.Points, rules, a, b)}";

    private static string Ids(PointTable table, int a, int b) => $"{Wording.Quote(table.Id(a))} and {Wording.Quote(table.Id(b))}";

    private static string Obstacle(PointSet points, PairingRules rules, int a, int b) =>
        !rules.Within.IsEmpty && rules.Within.Span[a] != rules.Within.Span[b] ? "they differ in a column of --within"
        : !rules.Between.IsEmpty && rules.Between.Span[a] == rules.Between.Span[b] ? "they agree in the column of --between"
        : points.Distance(a, b) > rules.MaxDistance
            ? $"they are {Distances.Format(points.Distance(a, b), points, "R")} apart, which is beyond --max-distance"
        : "--forbid lists them too";
}
