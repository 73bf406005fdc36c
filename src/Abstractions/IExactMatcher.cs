namespace EuclideanMatching;

/// <summary>Matches one cell optimally: step A of Dyer and Frieze's algorithm.</summary>
public interface IExactMatcher
{
    /// <summary>
    /// Returns a shortest matching of all the points; of an odd count it leaves out the one that makes the rest shortest.
    /// One instance serves many calls, also at the same time and in other processes.
    /// </summary>
    Matching Match(PointSet points, MatchingContext context);
}
