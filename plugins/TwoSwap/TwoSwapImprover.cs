namespace EuclideanMatching.Plugins;

/// <summary>Local search: neighbouring pairs exchange partners for as long as that shortens the matching.</summary>
[Component(
    "two-swap", "Exchanges partners between neighbouring pairs, and along short alternating cycles.",
    Settings = typeof(TwoSwapSettings))]
public sealed class TwoSwapImprover(TwoSwapSettings settings) : IImprover
{
    /// <inheritdoc/>
    public Matching Improve(PointSet points, Matching matching, MatchingContext context)
    {
        var search = new ExchangeSearch(points, matching.Mates.ToArray(), settings, context);
        var waiting = new Queue<int>(Enumerable.Range(0, points.Count));
        var isWaiting = Enumerable.Repeat(true, points.Count).ToArray();
        for (long tried = 0; waiting.TryDequeue(out int point); tried++)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            if (tried % 1024 == 0)
                context.Progress?.Report((double)tried / (tried + waiting.Count + 1));
            isWaiting[point] = false;
            // Only the points that got a new partner can start a new exchange.
            foreach (int moved in search.TryFrom(point))
            {
                if (!isWaiting[moved])
                    waiting.Enqueue(moved);
                isWaiting[moved] = true;
            }
        }
        return new Matching(search.Mates);
    }
}
