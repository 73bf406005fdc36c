namespace EuclideanMatching.Cluster.Plugin;

/// <summary>A matcher that a test can hold still, to know which worker is at work when it strikes.</summary>
[Component("sorted", "Pairs neighbours along one axis.", Settings = typeof(SortedSettings))]
public sealed class SortedMatcher(SortedSettings settings) : IExactMatcher
{
    public Matching Match(PointSet points, MatchingContext context)
    {
        if (settings.Fails)
            throw new InvalidOperationException("Told to fail.");
        if (settings.Gate is not null)
            WaitAt(settings.Gate, context.CancellationToken);
        context.CancellationToken.WaitHandle.WaitOne(TimeSpan.FromSeconds(settings.Seconds));
        int[] order = [.. Enumerable.Range(0, points.Count).OrderBy(point => points[point][settings.Axis])];
        return Matching.FromPairs(points.Count, order.SkipLast(order.Length % 2).Chunk(2).Select(two => (two[0], two[1])));
    }

    private static void WaitAt(string gate, CancellationToken cancellation)
    {
        while (!File.Exists(Path.Combine(gate, "open")))
        {
            File.WriteAllText(Path.Combine(gate, $"holding-{Environment.ProcessId}"), "");
            if (cancellation.WaitHandle.WaitOne(millisecondsTimeout: 50))
            {
                File.WriteAllText(Path.Combine(gate, $"cancelled-{Environment.ProcessId}"), "");
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }
}
