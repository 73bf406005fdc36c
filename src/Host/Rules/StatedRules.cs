using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>The rules as the options state them: by columns and files, before there are points.</summary>
internal sealed class StatedRules
{
    public string[]? Within { get; init; }

    public string? Between { get; init; }

    public required string[] ForbidPaths { get; init; }

    public string? ForcePath { get; init; }

    /// <summary>The rules that are only numbers.</summary>
    public required PairingRules Limits { get; init; }

    public bool IsNone => Within is null && Between is null && ForbidPaths.Length == 0 && ForcePath is null && Limits.IsNone;

    /// <summary>Rules of the same kinds for two points, so that a solver can refuse before the input is read.</summary>
    public PairingRules Outline => Limits with
    {
        Within = Within is null ? [] : new[] { 0, 0 },
        Between = Between is null ? [] : new[] { 0, 1 },
        Forbidden = ForbidPaths.Length == 0 ? [] : new[] { (0, 1) },
        Forced = ForcePath is null ? [] : new[] { (0, 1) },
    };

    /// <summary>The options given that not every solver can keep.</summary>
    public string DemandingFlags => string.Join(", ", new[]
    {
        Between is null ? null : "--between",
        Limits.MaxDistance is null ? null : "--max-distance",
        ForbidPaths.Length == 0 ? null : "--forbid",
        ForcePath is null ? null : "--force",
        Limits.LeaveOut is null ? null : "--leave-out",
        Limits.MaxPairs is null ? null : "--pairs",
        Limits.LeaveOutCost is null ? null : "--leave-out-cost",
    }.OfType<string>());

    /// <summary>The rules for a table that was read with these columns. It reads the files of pairs.</summary>
    /// <exception cref="UsageException">The rules do not fit the table, or contradict each other.</exception>
    public PairingRules For(PointTable table, CancellationToken cancellation) =>
        IsNone ? PairingRules.None : Bind(table, cancellation);

    /// <summary>The same for any input, given the rules that need no file.</summary>
    public PairingRules For(RuledInput input, PairingRules rules, CancellationToken cancellation)
    {
        if (Limits.LeaveOut > input.Count)
            throw new UsageException($"--leave-out is {Limits.LeaveOut}, but the input has {input.Counted(input.Count)}.");
        List<(int A, int B)> forbidden = [];
        foreach (string path in ForbidPaths)
            PairFiles.AddForbidden(path, input, forbidden, cancellation);
        rules = rules with { Forbidden = forbidden.ToArray() };
        return ForcePath is null ? rules : rules with { Forced = PairFiles.ReadForced(ForcePath, input, rules, cancellation) };
    }

    /// <summary>The option from which the limit on pairs comes.</summary>
    public static string LimitFlag(PairingRules rules, int count) =>
        rules.PairLimit(count) == rules.MaxPairs ? "--pairs" : "--leave-out";

    public static void WarnOfSides(IReadOnlyList<string> sides, int count)
    {
        if (sides is [string only] && count > 1)
            Messages.Warning($"Every point has {Wording.Quote(only)} in the column of --between, so no pair is possible.");
        if (sides.Count is 3 or 4)
            WarnOfSynonyms(sides);
    }

    private PairingRules Bind(PointTable table, CancellationToken cancellation)
    {
        WarnOfSides(table.SideNames, table.Points.Count);
        return For(new RuledPoints(table), Limits with { Within = table.Within, Between = table.Between }, cancellation);
    }

    private static void WarnOfSynonyms(IEnumerable<string> sides)
    {
        foreach (IGrouping<bool?, string> same in sides.GroupBy(Truth).Where(same => same.Key is not null && same.Count() > 1))
        {
            Messages.Warning($"{Wording.List([.. same.Select(Wording.Quote)])} are different sides in the column of --between, "
                + "so they may pair with each other. If they mean the same, write them alike.");
        }
    }

    private static bool? Truth(string label) => label.ToLowerInvariant() switch
    {
        "1" or "1.0" or "yes" or "y" or "true" => true,
        "0" or "0.0" or "no" or "n" or "false" => false,
        _ => null,
    };
}
