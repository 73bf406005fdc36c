using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>The files of <c>--forbid</c> and <c>--force</c>. Their faults are told by the user's own ids and flags.</summary>
internal static class PairFiles
{
    public static void AddForbidden(string path, PointTable table, List<(int A, int B)> forbidden, CancellationToken cancellation)
    {
        PairList list = Read(path, table, cancellation);
        if (list.UnknownIds.Count > 0)
            Messages.Warning($"--forbid {path}: {Unknown(list, table)}. Pairs with an unknown id have no effect.");
        foreach ((int a, int b) in list.Pairs.Span)
        {
            if (a != b)
                forbidden.Add((a, b));
        }
    }

    /// <summary>The pairs, each once, checked against the other rules.</summary>
    public static (int A, int B)[] ReadForced(string path, PointTable table, PairingRules rules, CancellationToken cancellation)
    {
        PairList list = Read(path, table, cancellation);
        if (list.UnknownIds.Count > 0)
            throw Fault(Unknown(list, table));
        List<(int A, int B)> forced = [];
        Dictionary<int, int> mates = [];
        foreach ((int a, int b) in list.Pairs.Span)
        {
            if (a == b)
                throw Fault($"{Id(a)} is paired with itself");
            if (mates.TryGetValue(a, out int mate) && mate == b)
                continue;
            Take(a, b);
            Take(b, a);
            if (!rules.Allows(table.Points, a, b))
                throw Fault(BrokenRules.Refusal(table, rules, a, b));
            forced.Add((a, b));
        }
        int limit = rules.PairLimit(table.Points.Count);
        string flag = limit == rules.MaxPairs ? "--pairs" : "--leave-out";
        return forced.Count <= limit ? [.. forced]
            : throw Fault($"it has {Wording.Count(forced.Count, "pair")}, but {flag} allows {limit}");

        void Take(int point, int mate)
        {
            if (!mates.TryAdd(point, mate))
                throw Fault($"{Id(point)} is paired with both {Id(mates[point])} and {Id(mate)}");
        }

        string Id(int point) => Wording.Quote(table.Id(point));

        UsageException Fault(string problem) => new($"--force {path}: {problem}.");
    }

    private static PairList Read(string path, PointTable table, CancellationToken cancellation)
    {
        PairList list = PairList.Read(path, table, cancellation);
        foreach (string note in list.Notes)
            Messages.Write($"note: {SafeText.Of(note)}");
        foreach (string warning in list.Warnings)
            Messages.Warning(SafeText.Of(warning));
        return list;
    }

    private static string Unknown(PairList list, PointTable table) =>
        $"no point has the {Wording.Noun(list.UnknownIds.Count, "id")} {Wording.List([.. list.UnknownIds.Select(Wording.Quote)])}"
        + (table.SkippedCount > 0 ? " (skipped rows are not points)" : "");
}
