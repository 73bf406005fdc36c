namespace EuclideanMatching.Testing;

/// <summary>An input, and how a component fails on it.</summary>
internal sealed record Failure(PointSet Points, string Fault, Exception? Cause = null);

/// <summary>Makes a failing input small, by dropping ever shorter runs of points for as long as it still fails.</summary>
internal static class Shrinker
{
    /// <summary>A fault that needs thousands of points would otherwise take thousands of runs to say so.</summary>
    private const int MaxTries = 500;

    public static Failure Shrink(Failure failure, Func<PointSet, Failure?> tryInput)
    {
        int tries = 0, before;
        do
        {
            before = failure.Points.Count;
            // Runs of a power of two keep the count odd or even, which many faults depend on, until single points go.
            for (int run = 1 << int.Log2(before); run > 0; run /= 2)
            {
                for (int start = 0; start + run <= failure.Points.Count && tries < MaxTries; tries++)
                {
                    int[] kept =
                        [.. Enumerable.Range(0, start), .. Enumerable.Range(start + run, failure.Points.Count - start - run)];
                    if (tryInput(failure.Points.Subset(kept)) is Failure smaller)
                        failure = smaller;
                    else
                        start += Math.Max(1, run / 2);
                }
            }
        }
        while (failure.Points.Count < before);
        return failure;
    }
}
