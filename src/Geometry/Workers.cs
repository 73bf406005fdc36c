using System.Runtime.ExceptionServices;

namespace EuclideanMatching.Geometry;

/// <summary>Runs numbered jobs on a bounded number of threads, in order of their numbers, and throws what a job threw.</summary>
internal readonly record struct Workers(int Threads, CancellationToken CancellationToken)
{
    /// <summary>The same run, kept to the calling thread.</summary>
    public Workers Alone => this with { Threads = 1 };

    public void For(int jobs, Action<int> run)
    {
        if (Threads > 1 && jobs > 1)
        {
            ForInParallel(jobs, run, Math.Min(Threads, jobs), CancellationToken);
            return;
        }
        for (int job = 0; job < jobs; job++)
        {
            CancellationToken.ThrowIfCancellationRequested();
            run(job);
        }
    }

    // Parallel.For deals out jobs in growing ranges, which leaves threads idle when there are few and they are long.
    private static void ForInParallel(int jobs, Action<int> run, int threads, CancellationToken cancellationToken)
    {
        int taken = 0;
        ExceptionDispatchInfo? failure = null;
        var others = new List<Task>(threads);
        try
        {
            while (others.Count < threads - 1)
                others.Add(Task.Factory.StartNew(Work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default));
            Work();
        }
        finally
        {
            // Jobs use unmanaged memory that the caller frees, so none may outlive this call.
            Task.WaitAll(others, CancellationToken.None);
        }
        failure?.Throw();

        void Work()
        {
            try
            {
                for (int job; Volatile.Read(ref failure) is null && (job = Interlocked.Increment(ref taken) - 1) < jobs;)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    run(job);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }
    }
}
