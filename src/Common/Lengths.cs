namespace EuclideanMatching.Common;

internal static class Lengths
{
    /// <summary>
    /// Length / optimum − 1. Two optimal matchings may differ in the last digits of their sums, which is no gap.
    /// </summary>
    public static double Gap(double length, double optimum) =>
        Math.Abs(length - optimum) <= 1e-13 * optimum ? 0 : length / optimum - 1;
}
