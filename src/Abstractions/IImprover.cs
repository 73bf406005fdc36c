namespace EuclideanMatching;

/// <summary>A solver's optional last stage: it shortens a finished matching, as local search does.</summary>
public interface IImprover
{
    /// <summary>
    /// Returns a matching that has as many pairs, keeps <see cref="MatchingContext.Rules"/> and is no longer. It is called once,
    /// with the whole input, unless the matching is already proven optimal.
    /// </summary>
    /// <param name="points">All the points.</param>
    /// <param name="matching">What the earlier stages made of them, forced pairs included.</param>
    /// <param name="context">What the improver may know of the run.</param>
    Matching Improve(PointSet points, Matching matching, MatchingContext context);
}
