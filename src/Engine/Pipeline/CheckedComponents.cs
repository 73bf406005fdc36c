namespace EuclideanMatching;

/// <summary>A partitioner whose failures and invalid results come out under its name.</summary>
internal sealed class CheckedPartitioner(ICellPartitioner partitioner, ComponentInfo? info = null) : ICellPartitioner
{
    public ComponentInfo Info { get; } = ComponentInfo.Of(ComponentKind.Partitioner, partitioner, info);

    /// <summary>The partitioner's promise not to divide the points, if it makes one.</summary>
    public IUndividedPartitioner? Undivided => partitioner as IUndividedPartitioner;

    public Partition Partition(PointSet points, MatchingContext context)
    {
        Partition partition = ComponentFailure.Guard(Info, points, context, () => partitioner.Partition(points, context));
        return ResultChecks.FaultOf(partition, points, partitioner) is string fault
            ? throw ComponentFailure.Invalid(Info, fault)
            : partition;
    }
}

/// <summary>A matcher whose failures and invalid results come out under its name.</summary>
internal sealed class CheckedMatcher(IExactMatcher matcher, ComponentInfo? info = null) : IExactMatcher
{
    public ComponentInfo Info { get; } = ComponentInfo.Of(ComponentKind.Matcher, matcher, info);

    public bool KeepsRules => matcher is IRuleMatcher;

    /// <summary>Returns a matching. The caller checks it against the rules, to name a pair by the input's rows.</summary>
    public Matching MatchUnder(PointSet points, PairingRules rules, MatchingContext context)
    {
        if (rules.IsNone)
            return Match(points, context);
        Matching matching =
            ComponentFailure.Guard(Info, points, context, () => ((IRuleMatcher)matcher).MatchUnder(points, rules, context));
        return ResultChecks.FaultOf(matching, points.Count, mayLeaveMany: true) is string fault
            ? throw ComponentFailure.Invalid(Info, fault)
            : matching;
    }

    public Matching Match(PointSet points, MatchingContext context)
    {
        Matching matching = ComponentFailure.Guard(Info, points, context, () => matcher.Match(points, context));
        ResultChecks.ThrowIfInvalid(matching, points.Count, Info);
        return matching;
    }
}

/// <summary>A finisher whose failures and invalid results come out under its name.</summary>
internal sealed class CheckedFinisher(IFinisher finisher, ComponentInfo? info = null) : IFinisher
{
    public ComponentInfo Info { get; } = ComponentInfo.Of(ComponentKind.Finisher, finisher, info);

    public bool IsExact => finisher is IExactFinisher;

    public Matching Finish(PointSet points, MatchingContext context)
    {
        Matching matching = ComponentFailure.Guard(Info, points, context, () => finisher.Finish(points, context));
        ResultChecks.ThrowIfInvalid(matching, points.Count, Info);
        return matching;
    }
}

/// <summary>An improver whose failures and invalid results come out under its name.</summary>
internal sealed class CheckedImprover(IImprover improver, ComponentInfo? info = null) : IImprover
{
    public ComponentInfo Info { get; } = ComponentInfo.Of(ComponentKind.Improver, improver, info);

    public Matching Improve(PointSet points, Matching matching, MatchingContext context)
    {
        Matching returned = ComponentFailure.Guard(Info, points, context, () => improver.Improve(points, matching, context));
        // A copy, as the improver may use its array again, and a certificate of its own would go unchecked.
        var improved = new Matching(returned.Mates.ToArray());
        return ResultChecks.FaultOfImproved(improved, matching, points, context.Rules) is string fault
            ? throw ComponentFailure.Invalid(Info, fault)
            : improved;
    }
}
