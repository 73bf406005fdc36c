namespace EuclideanMatching;

/// <summary>The checker's own reading of valid rules. It takes their values, and none of their answers.</summary>
internal sealed class RuleBook
{
    private readonly HashSet<(int, int)> forbidden = [];

    public RuleBook(PointSet points, PairingRules rules)
    {
        (Points, Rules) = (points, rules);
        Cap = rules.MaxDistance ?? double.PositiveInfinity;
        PairLimit = Math.Min((points.Count - (rules.LeaveOut ?? 0)) / 2, rules.MaxPairs ?? int.MaxValue);
        foreach ((int a, int b) in rules.Forbidden.Span)
            forbidden.Add((Math.Min(a, b), Math.Max(a, b)));
    }

    public PointSet Points { get; }

    public PairingRules Rules { get; }

    /// <summary>The greatest length of a pair, which may be infinite.</summary>
    public double Cap { get; }

    public bool HasCap => double.IsFinite(Cap);

    public int PairLimit { get; }

    /// <summary>Points of one side may not pair. Where the rules name no sides, each point is its own.</summary>
    public int SideOf(int point) => Rules.Between.IsEmpty ? point : Rules.Between.Span[point];

    /// <summary>Whether two points of one stratum may pair.</summary>
    public bool Allows(int a, int b) => SideOf(a) != SideOf(b) && !IsTooFar(a, b) && !IsForbidden(a, b);

    public bool IsTooFar(int a, int b) => HasCap && Points.Distance(a, b) > Cap;

    /// <summary>Whether the rules name sides, and these points are on more than two.</summary>
    public bool HasManySides(int[] points)
    {
        ReadOnlySpan<int> sides = Rules.Between.Span;
        int? second = null;
        for (int at = 1; at < points.Length && !sides.IsEmpty; at++)
        {
            int side = sides[points[at]];
            if (side != sides[points[0]] && side != (second ??= side))
                return true;
        }
        return false;
    }

    /// <summary>Rejects a matching that breaks a rule.</summary>
    public void CheckAreKept(ReadOnlySpan<int> mates)
    {
        int pairs = 0;
        for (int point = 0; point < mates.Length; point++)
        {
            if (mates[point] <= point)
                continue;
            pairs++;
            if (Objection(point, mates[point]) is string objection)
                throw new RejectedException($"Rows {point + 1} and {mates[point] + 1} may not pair: {objection}.");
        }
        foreach ((int a, int b) in Rules.Forced.Span)
        {
            if (mates[a] != b)
                throw new RejectedException($"Rows {a + 1} and {b + 1} are a forced pair, but are not paired.");
        }
        if (pairs > PairLimit)
            throw new RejectedException($"There are too many pairs: {pairs}, where the rules allow at most {PairLimit}.");
    }

    private string? Objection(int a, int b)
    {
        if (!Rules.Within.IsEmpty && Rules.Within.Span[a] != Rules.Within.Span[b])
            return "they are in different strata";
        if (SideOf(a) == SideOf(b))
            return "they are on the same side";
        if (IsTooFar(a, b))
            return FormattableString.Invariant($"they are {Points.Distance(a, b)} apart, and the most allowed is {Cap}");
        return IsForbidden(a, b) ? "the pair is forbidden" : null;
    }

    private bool IsForbidden(int a, int b) => forbidden.Count > 0 && forbidden.Contains((Math.Min(a, b), Math.Max(a, b)));
}
