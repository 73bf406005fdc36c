namespace EuclideanMatching;

/// <summary>Pairs the points that the cells left over: step B of Dyer and Frieze's algorithm.</summary>
public interface IFinisher
{
    /// <summary>
    /// Returns a matching of all the points, or of all but one of an odd count.
    /// One instance serves many calls, also at the same time.
    /// </summary>
    Matching Finish(PointSet points, MatchingContext context);
}
