namespace EuclideanMatching.Host;

/// <summary>What solvers are measured against.</summary>
internal static class Optimum
{
    /// <summary>Spelt out, because the user's settings may give the name <c>exact</c> to something else.</summary>
    public static SolverChoice Choice { get; } =
        new() { Partitioner = "whole", Matcher = "blossom", Finisher = "strip", Improver = SolverChoice.NoImprover };
}
