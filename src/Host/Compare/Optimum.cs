namespace EuclideanMatching.Host;

/// <summary>What solvers are measured against.</summary>
internal static class Optimum
{
    /// <summary>Spelt out, because the user's settings may give the name <c>exact</c> to something else.</summary>
    public static SolverChoice Choice { get; } = new() { Partitioner = "whole", Matcher = "blossom", Finisher = "strip" };

    /// <summary>
    /// Length / optimum − 1. Two optimal matchings may differ in the last digits of their sums, which is no gap.
    /// </summary>
    public static double Gap(double length, double optimum) =>
        Math.Abs(length - optimum) <= 1e-13 * optimum ? 0 : length / optimum - 1;
}
