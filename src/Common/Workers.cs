using System.Runtime.ExceptionServices;

namespace EuclideanMatching.Common;

/// <summary>
/// The one fork and join. Runs numbered jobs on a bounded number of threads, in order of their numbers, and throws what a job
/// threw. No job outlives the call, so jobs may use native memory that the caller frees.
/// </summary>
internal readonly record struct Workers(int Threads, CancellationToken CancellationToken)
{
    /// <summary>The same run, kept to the calling thread.</summary>
    public Workers Alone => this with { Threads = 1 };

    /// <summary>Runs a loop that finds its own work, once for each thread.</summary>
    public static void Share(int threads, Action loop) =>
        new Workers(threads, CancellationToken.None).For(Math.Max(threads, 1), _ => loop());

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
    // Plain threads also start sooner than the thread pool does.
    private static void ForInParallel(int jobs, Action<int> run, int threads, CancellationToken cancellationToken)
    {
        int taken = 0;
        Exception? failure = null;
        var started = new List<Thread>(threads);
        try
        {
            while (started.Count < threads - 1)
            {
                var thread = new Thread(Work) { IsBackground = true };
                thread.Start();
                started.Add(thread);
            }
            Work();
        }
        finally
        {
            foreach (Thread thread in started)
                thread.Join();
        }
        if (failure is not null)
            ExceptionDispatchInfo.Throw(failure);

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
                // Nothing is allocated here, since the failure may be a lack of memory.
                Interlocked.CompareExchange(ref failure, exception, null);
            }
        }
    }
}
