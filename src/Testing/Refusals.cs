namespace EuclideanMatching.Testing;

/// <summary>Which points a component may refuse, and still pass the kit.</summary>
internal static class Refusals
{
    public static bool IsRefusal(Exception thrown) => ComponentFailure.Unwrap(thrown) is InvalidInputException;

    /// <summary>The plane must be served, or a component could pass without a single result.</summary>
    public static bool IsAllowed(Exception thrown, PointSet points) =>
        IsRefusal(thrown) && points is not { Metric: Metric.Euclidean, Dimensions: 2 };
}
