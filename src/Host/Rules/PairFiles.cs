using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>The files of <c>--forbid</c> and <c>--force</c>. Their faults are told by the user's own ids and flags.</summary>
internal static class PairFiles
{
    public static void AddForbidden(string path, RuledInput input, List<(int A, int B)> forbidden, CancellationToken cancellation)
    {
        PairList list = Read(path, input, cancellation);
        if (list.UnknownIds.Count > 0)
            Messages.Warning($"--forbid {path}: {Unknown(list, input)}. Pairs with an unknown id have no effect.");
        foreach ((int a, int b) in list.Pairs.Span)
        {
            if (a != b)
                forbidden.Add((a, b));
        }
    }

    /// <summary>The pairs, each once, checked against the other rules.</summary>
    public static (int A, int B)[] ReadForced(string path, RuledInput input, PairingRules rules, CancellationToken cancellation)
    {
        PairList list = Read(path, input, cancellation);
        if (list.UnknownIds.Count > 0)
            throw Fault(Unknown(list, input));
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
            if (!BrokenRules.Allows(input, rules, a, b))
                throw Fault(BrokenRules.Refusal(input, rules, a, b));
            forced.Add((a, b));
        }
        int limit = rules.PairLimit(input.Count);
        return forced.Count <= limit ? [.. forced]
            : throw Fault($"it has {Wording.Count(forced.Count, "pair")}, "
                + $"but {StatedRules.LimitFlag(rules, input.Count)} allows {limit}");

        void Take(int point, int mate)
        {
            if (!mates.TryAdd(point, mate))
                throw Fault($"{Id(point)} is paired with both {Id(mates[point])} and {Id(mate)}");
        }

        string Id(int point) => Wording.Quote(input.Id(point));

        UsageException Fault(string problem) => new($"--force {path}: {problem}.");
    }

    private static PairList Read(string path, RuledInput input, CancellationToken cancellation)
    {
        PairList list = input.ReadPairs(path, cancellation);
        foreach (string note in list.Notes)
            Messages.Write($"note: {SafeText.Of(note)}");
        foreach (string warning in list.Warnings)
            Messages.Warning(SafeText.Of(warning));
        return list;
    }

    private static string Unknown(PairList list, RuledInput input) =>
        $"no {input.Noun} has the {Wording.Noun(list.UnknownIds.Count, "id")} "
        + Wording.List([.. list.UnknownIds.Select(Wording.Quote)]) + input.NoteOnUnknownIds;
}
