namespace EuclideanMatching;

/// <summary>Adds up the progress of all calls of a run, each weighted by the points that it pairs.</summary>
internal sealed class ProgressMeter(IProgress<double>? listener, int pointCount)
{
    private const int Steps = 1000;

    private readonly Lock gate = new();
    private long done;
    private long step;

    /// <summary>The progress of one call. <c>counted[index]</c> keeps how many of its points were counted so far.</summary>
    public IProgress<double>? Part(int points, int[] counted, int index) =>
        listener is null ? null : new Call(this, points, counted, index);

    public void Finish() => listener?.Report(1);

    private void Advance(ref int counted, int now)
    {
        lock (gate)
        {
            if (now <= counted)
                return;
            done += now - counted;
            counted = now;
            // The last step waits for the checks.
            long reached = Math.Min(done * Steps / pointCount, Steps - 1);
            if (reached > step)
                listener!.Report((double)(step = reached) / Steps);
        }
    }

    private sealed class Call(ProgressMeter meter, int points, int[] counted, int index) : IProgress<double>
    {
        public void Report(double value) => meter.Advance(ref counted[index], (int)(Math.Clamp(value, 0, 1) * points));
    }
}
