namespace EuclideanMatching.Solvers.Blossom;

/// <summary>The compiler keeps branches inside loops, and in a search for a minimum they are mispredicted all the time.</summary>
internal static class Branchless
{
    /// <summary>The difference of the two must fit 64 bits.</summary>
    public static long Min(long a, long b) => a + ((b - a) & ((b - a) >> 63));

    /// <summary>The difference of the two must fit 64 bits.</summary>
    public static long Max(long a, long b) => b - ((b - a) & ((b - a) >> 63));
}
