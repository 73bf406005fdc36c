namespace EuclideanMatching;

/// <summary>A matcher that can keep <see cref="PairingRules"/>. Any other is given one stratum at a time, and no rules.</summary>
public interface IRuleMatcher : IExactMatcher
{
    /// <summary>
    /// Returns the optimum under the rules, which are valid. Forced pairs are taken out before the call, and a limit on pairs
    /// comes as <see cref="PairingRules.MaxPairs"/>. <see cref="PairingRules.Within"/> is set only where such a limit ties the
    /// strata together. A certificate has one scale, and need not state its <see cref="Certificate.Rules"/>.
    /// </summary>
    Matching MatchUnder(PointSet points, PairingRules rules, MatchingContext context);
}
