using EuclideanMatching.Experiments;

namespace EuclideanMatching.Host;

/// <summary>How far a sweep is: a bar in a terminal, and elsewhere a line at each tenth. Trials count by their points.</summary>
internal sealed class SweepProgress(IReadOnlyList<TrialKey> pending, long alreadyDone) : IDisposable
{
    private readonly ProgressBar? bar = ProgressBar.Start("experiment");
    private readonly Lock gate = new();
    private readonly long allPoints = Math.Max(1, pending.Sum(key => (long)key.Points));
    private long points;
    private long trials;

    /// <summary>From any thread.</summary>
    public void Completed(TrialKey key)
    {
        lock (gate)
        {
            long tenths = 10 * points / allPoints;
            points += key.Points;
            trials++;
            bar?.Report((double)points / allPoints);
            if (bar is null && 10 * points / allPoints > tenths)
                Messages.Write($"{alreadyDone + trials:N0} of {alreadyDone + pending.Count:N0} trials done");
        }
    }

    public void Dispose() => bar?.Dispose();
}
