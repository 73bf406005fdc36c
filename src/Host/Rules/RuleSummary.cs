using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>What the rules came to, and why points are unpaired. It gives no reasons if those are null.</summary>
internal sealed class RuleSummary
{
    private const int IdsShown = 3;

    private readonly List<JsonFields>? reasons;

    public RuleSummary(
        StatedRules stated, PointTable table, PairingRules rules, Matching matching, int threads, CancellationToken cancellation)
        : this(stated, new RuledPoints(table), rules, table.SideNames,
            stated.IsNone ? null : UnpairedPoints.Explain(table.Points, rules, matching, threads, cancellation))
    {
    }

    public RuleSummary(
        StatedRules stated, RuledInput input, PairingRules rules, IReadOnlyList<string> sides,
        IReadOnlyList<UnpairedPoint>? unpaired)
    {
        if (unpaired is not null)
        {
            reasons = [];
            AddReasons(input, unpaired);
        }
        if (!stated.IsNone)
            Rules = [$"Rules    {string.Join("; ", Describe(stated, input, rules, sides))}"];
    }

    /// <summary>The summary's line on the rules, or none.</summary>
    public string[] Rules { get; } = [];

    /// <summary>The summary's line for each reason.</summary>
    public List<string> Unpaired { get; } = [];

    public JsonFields AddTo(JsonFields summary) => reasons is null ? summary : summary.Add("unmatched_reasons", reasons);

    private void AddReasons(RuledInput input, IReadOnlyList<UnpairedPoint> unpaired)
    {
        var pointsByReason = new List<int>?[Enum.GetValues<UnpairedReason>().Length];
        foreach ((int point, UnpairedReason reason) in unpaired)
            (pointsByReason[(int)reason] ??= []).Add(point);
        for (int reason = 0; reason < pointsByReason.Length; reason++)
        {
            if (pointsByReason[reason] is not { } points)
                continue;
            string words = Words((UnpairedReason)reason), ids = string.Join(", ", points.Take(IdsShown).Select(input.Id));
            Unpaired.Add($"{(Unpaired.Count == 0 ? "Unpaired" : ""),-8} {words}: {Wording.Count(points.Count)} "
                + $"({ids}{(points.Count > IdsShown ? ", ..." : "")})");
            reasons!.Add(new JsonFields().Add("reason", words).Add("count", points.Count));
        }
    }

    private static string Words(UnpairedReason reason) => reason switch
    {
        UnpairedReason.NoAllowedPartner => "no allowed partner",
        UnpairedReason.TooFewOnOtherSide => "too few on the other side",
        UnpairedReason.PartnersTaken => "allowed partners all taken",
        UnpairedReason.OddCount => "odd one out",
        _ => "left out by choice",
    };

    private static IEnumerable<string> Describe(
        StatedRules stated, RuledInput input, PairingRules rules, IReadOnlyList<string> sides)
    {
        if (stated.Within is { } columns)
            yield return $"within {string.Join(", ", columns)} ({Strata(rules)})";
        if (stated.Between is { } column)
            yield return $"between {column} ({Sides(rules, sides)})";
        if (rules.MaxDistance is double cap)
            yield return $"no pair beyond {input.Format(cap)}";
        if (stated.ForbidPaths.Length > 0)
            yield return $"{Wording.Count(rules.Forbidden.Length, "pair")} forbidden";
        if (stated.ForcePath is not null)
            yield return $"{Wording.Count(rules.Forced.Length, "pair")} forced";
        if ((rules.MaxPairs ?? rules.LeaveOut) is not null)
            yield return $"at most {Wording.Count(rules.PairLimit(input.Count), "pair")}";
        if (rules.LeaveOutCost is double cost)
            yield return $"an unpaired {input.Noun} costs {input.Format(cost)}";
    }

    /// <summary>A few sides are named, so that a misspelt label shows.</summary>
    private static string Sides(PairingRules rules, IReadOnlyList<string> sides) => sides.Count is 0 or > 4
        ? Wording.Count(sides.Count, "side")
        : string.Join(", ", sides.Select((name, side) =>
            $"{Wording.Count(rules.Between.Span.Count(side))} {Wording.Quote(name)}"));

    /// <summary>The labels count up from 0.</summary>
    private static string Strata(PairingRules rules)
    {
        int greatest = -1;
        foreach (int label in rules.Within.Span)
            greatest = Math.Max(greatest, label);
        return Wording.Count(greatest + 1, "stratum", "strata");
    }
}
