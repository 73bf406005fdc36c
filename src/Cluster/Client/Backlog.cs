namespace EuclideanMatching.Cluster;

/// <summary>The part of a job that no worker holds: batches that came back undone, then the items not yet cut into any.</summary>
internal sealed class Backlog
{
    /// <summary>Batches shrink as the job runs out, so that all threads end together.</summary>
    private const int BatchesPerThread = 4;

    private readonly IJob job;
    private readonly Queue<Batch> ready = new();
    private int nextItem;
    private long pointsLeft;

    public Backlog(IJob job)
    {
        this.job = job;
        for (int item = 0; item < job.Count; item++)
            Points += job.SizeOf(item);
        pointsLeft = Points;
    }

    /// <summary>The points of the whole job.</summary>
    public long Points { get; }

    /// <summary>The batch that should go out next, or null. It stays here until <see cref="Remove"/>.</summary>
    public Batch? Peek(int clusterThreads)
    {
        if (ready.Count == 0 && nextItem < job.Count)
            ready.Enqueue(Cut(Math.Min(pointsLeft / BatchesPerThread / clusterThreads, Batch.UsualPoints)));
        return ready.TryPeek(out Batch? next) ? next : null;
    }

    public void Remove() => ready.Dequeue();

    public void Return(Batch batch) => ready.Enqueue(batch);

    private Batch Cut(long mostPoints)
    {
        int first = nextItem, points = job.SizeOf(nextItem++);
        while (!job.IsOneByOne && nextItem < job.Count && points + job.SizeOf(nextItem) <= mostPoints)
            points += job.SizeOf(nextItem++);
        pointsLeft -= points;
        return new Batch(first, nextItem - first, points);
    }
}
