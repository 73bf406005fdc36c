using System.Runtime.ExceptionServices;

namespace EuclideanMatching;

/// <summary>
/// Runs jobs on this process's threads: small ones side by side, a large one on several. No more than the run's threads are
/// ever busy, and the first failure cancels the other jobs.
/// </summary>
/// <param name="jobCount">The number of jobs. They start in the order of their numbers, which should be largest first.</param>
/// <param name="sizeOf">The number of points in a job.</param>
/// <param name="pointCount">The number of points in all the jobs.</param>
/// <param name="context">The run's threads and cancellation token.</param>
internal sealed class SideBySide(int jobCount, Func<int, int> sizeOf, int pointCount, MatchingContext context)
{
    /// <summary>Below this size, sharing a job between threads costs more than it gains.</summary>
    private const int SharedJobSize = 4096;

    /// <summary>A large job costs more for each point than a small one, so it gets more than its share by count.</summary>
    private const double LargeJobWeight = 1.5;

    private readonly object gate = new();
    private int next;
    private int idle = context.Threads;

    /// <summary>Runs a job for each part of two points or more.</summary>
    public static void ForEach(Partition parts, MatchingContext context, Action<int, MatchingContext> run)
    {
        int[] order = LargestFirst(parts);
        new SideBySide(order.Length, job => parts[order[job]].Length, order.Sum(part => parts[part].Length), context)
            .Run((job, share) => run(order[job], share));
    }

    /// <summary>The parts of two points or more.</summary>
    public static int[] LargestFirst(Partition parts)
    {
        var keys = new long[parts.CellCount];
        int count = 0;
        for (int part = 0; part < parts.CellCount; part++)
        {
            if (parts[part].Length >= 2)
                keys[count++] = ((long)-parts[part].Length << 32) + part;
        }
        Array.Sort(keys, 0, count);
        var order = new int[count];
        for (int at = 0; at < count; at++)
            order[at] = (int)keys[at];
        return order;
    }

    /// <summary>Gives each job its number, and a context with its share of the threads.</summary>
    public void Run(Action<int, MatchingContext> run)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken);
        Exception? firstFailure = null;

        Workers.Share(Math.Min(context.Threads, jobCount), RunJobs);
        context.CancellationToken.ThrowIfCancellationRequested();
        if (firstFailure is not null)
            ExceptionDispatchInfo.Throw(firstFailure);

        void RunJobs()
        {
            while (!stop.IsCancellationRequested && TryTake(out int job, out int threads))
            {
                try
                {
                    run(job, context with { Threads = threads, CancellationToken = stop.Token });
                }
                catch (Exception failure)
                {
                    Interlocked.CompareExchange(ref firstFailure, failure, null);
                    stop.Cancel();
                }
                finally
                {
                    Release(threads);
                }
            }
        }
    }

    /// <summary>Waits until the next job's threads are idle. False when no job is left.</summary>
    private bool TryTake(out int job, out int threads)
    {
        lock (gate)
        {
            while (next < jobCount && ThreadsFor(next) > idle)
                Monitor.Wait(gate);
            if (next == jobCount)
            {
                (job, threads) = (0, 0);
                return false;
            }
            (job, threads) = (next, ThreadsFor(next));
            next++;
            idle -= threads;
            return true;
        }
    }

    private void Release(int threads)
    {
        lock (gate)
        {
            idle += threads;
            Monitor.PulseAll(gate);
        }
    }

    private int ThreadsFor(int job)
    {
        if (jobCount > 1 && sizeOf(job) < SharedJobSize)
            return 1;
        double share = LargeJobWeight * sizeOf(job) / pointCount;
        return (int)Math.Ceiling(Math.Min(share, 1) * context.Threads);
    }
}
