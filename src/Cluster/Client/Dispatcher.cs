using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>
/// Gets every batch of one job done. All decisions are made on the thread that calls <see cref="Run"/>; attempts run on the
/// thread pool and report to it.
/// </summary>
internal sealed class Dispatcher(IJob job, IClusterView cluster, ILogger logger) : IDisposable
{
    /// <summary>A batch that takes its worker down must not take down all the others.</summary>
    private const int MostLosses = 3;

    private const int MostUploads = 16;
    private const int TickMilliseconds = 100;

    /// <summary>As in a local run, a large cell gets more threads than its share by count.</summary>
    private const double LargeCellWeight = 1.5;

    /// <summary>Short enough for Ctrl+C to end the process within a second.</summary>
    private static readonly TimeSpan DropLimit = TimeSpan.FromSeconds(0.4);

    private readonly Backlog backlog = new(job);
    private readonly WorkerLoads loads = new(job, cluster, logger);
    private readonly Dictionary<Attempt, Task> running = [];
    private readonly ConcurrentQueue<Action> reports = new();
    private readonly SemaphoreSlim wakeUp = new(0), uplink = new(MostUploads);
    private readonly HashSet<RemoteWorker> lost = [];
    private readonly List<Task> drops = [];
    private int itemsLeft = job.Count;
    private volatile bool workersChanged = true;

    /// <summary>How many batches each worker has completed, by its name.</summary>
    public Dictionary<string, int> CompletedBatches { get; } = [];

    /// <exception cref="ComponentException">No worker is left, or a component failed on one.</exception>
    /// <exception cref="InvalidInputException">A component refused its points.</exception>
    public void Run(CancellationToken cancellation)
    {
        cluster.Workers.Changed += OnWorkersChanged;
        var sinceReview = Stopwatch.StartNew();
        while (itemsLeft > 0)
        {
            bool reviewing = workersChanged || sinceReview.ElapsedMilliseconds >= TickMilliseconds;
            if (reviewing)
            {
                workersChanged = false;
                sinceReview.Restart();
                loads.Refresh();
                foreach (RemoteWorker worker in running.Keys.Select(attempt => attempt.Worker).Where(worker => worker.IsLost))
                    Lose(worker);
            }
            if (loads.Threads > 0 && HandOutBacklog() && reviewing)
                CopyOverdueBatches();
            wakeUp.Wait(TickMilliseconds, cancellation);
            while (reports.TryDequeue(out Action? report))
                report();
        }
    }

    /// <summary>Cancels what the workers still hold. Nothing is recorded in the job after this.</summary>
    public void Dispose()
    {
        cluster.Workers.Changed -= OnWorkersChanged;
        drops.AddRange(running.Keys.Select(attempt => attempt.Drop()));
        Task.WaitAll([.. running.Values]);
        Task.WaitAll([.. drops], DropLimit);
        foreach (Attempt attempt in running.Keys)
            attempt.Dispose();
        uplink.Dispose();
    }

    private void OnWorkersChanged()
    {
        workersChanged = true;
        wakeUp.Release();
    }

    /// <summary>True if nothing is left to hand out.</summary>
    private bool HandOutBacklog()
    {
        while (backlog.Peek(loads.Threads) is { } batch)
        {
            // A second batch for each thread hides the round trip. A large one should rather wait for whoever is free first.
            if (loads.FindRoom(batch, depth: batch.Points <= Batch.UsualPoints ? 2 : 1) is not { } worker)
                return false;
            backlog.Remove();
            Start(batch, worker);
        }
        return true;
    }

    // A worker may answer calls and yet never finish. A long cell looks the same, so the first attempt goes on too.
    private void CopyOverdueBatches()
    {
        foreach (Batch batch in running.Keys.Select(attempt => attempt.Batch).Distinct().ToList())
        {
            TimeSpan patience = cluster.Settings.CallTimeout * Math.Pow(2, batch.Attempts.Count - 1);
            if (!batch.IsClaimed && batch.Attempts[^1].Age > patience && loads.FindRoom(batch, depth: 1) is { } worker)
            {
                Log.Copied(logger, worker.Name);
                Start(batch, worker);
            }
        }
    }

    private void Start(Batch batch, RemoteWorker worker)
    {
        double share = job.IsOneByOne || batch.Count > 1 ? 0 : LargeCellWeight * batch.Points / backlog.Points;
        int threads = Math.Clamp((int)Math.Ceiling(share * loads.Threads), 1, worker.Threads);
        var options = new BatchOptions(worker.Instance, threads, cluster.Settings.CallTimeout.TotalSeconds);
        var attempt = new Attempt(batch, worker, options);
        batch.Attempts.Add(attempt);
        loads.AddLoad(worker, threads);
        running[attempt] = Task.Run(async () =>
        {
            reports.Enqueue(await Carry(attempt));
            wakeUp.Release();
        });
    }

    /// <summary>Runs on the thread pool, and returns what the dispatcher's thread is to do about the attempt's end.</summary>
    private async Task<Action> Carry(Attempt attempt)
    {
        try
        {
            if (await attempt.Run(job, uplink) is not { } result || !attempt.Batch.TryClaim())
                return () => OnUndone(attempt);
            Record(attempt, result);
            return () => OnDone(attempt);
        }
        catch (WorkerLostException failure)
        {
            Log.CallFailed(logger, attempt.Worker.Name, failure.Message);
            return () =>
            {
                Lose(attempt.Worker);
                OnUndone(attempt);
            };
        }
        catch (Exception failure)
        {
            return ExceptionDispatchInfo.Capture(failure).Throw;
        }
    }

    private void Record(Attempt attempt, BatchResult result)
    {
        string place = $"On the worker {attempt.Worker.Name}:";
        if (result is FailedBatchResult(string message, bool isBadInput))
            throw isBadInput ? new InvalidInputException($"{place} {message}") : new ComponentException($"{place} {message}");
        try
        {
            job.Complete(attempt.Batch, result);
        }
        catch (ComponentException fault)
        {
            throw new ComponentException($"{place} {fault.Message}", fault);
        }
    }

    private void OnDone(Attempt attempt)
    {
        Forget(attempt);
        itemsLeft -= attempt.Batch.Count;
        CompletedBatches[attempt.Worker.Name] = CompletedBatches.GetValueOrDefault(attempt.Worker.Name) + 1;
        drops.AddRange(attempt.Batch.Attempts.Select(copy => copy.Drop()));
    }

    private void OnUndone(Attempt attempt)
    {
        Forget(attempt);
        Batch batch = attempt.Batch;
        if (batch.IsClaimed)
            return;
        if (++batch.Losses == MostLosses)
        {
            throw new ComponentException(
                $"A worker was lost {MostLosses} times on one batch of {batch.Points} points, last {attempt.Worker.Name}. " +
                "See what the workers printed; if they are only slow to answer, raise Cluster:CallTimeout.");
        }
        if (batch.Attempts.Count == 0)
            backlog.Return(batch);
    }

    private void Forget(Attempt attempt)
    {
        running.Remove(attempt);
        attempt.Batch.Attempts.Remove(attempt);
        loads.AddLoad(attempt.Worker, -attempt.Threads);
        attempt.Dispose();
    }

    private void Lose(RemoteWorker worker)
    {
        if (!lost.Add(worker))
            return;
        worker.Lose();
        Log.Lost(logger, worker.Name);
        foreach (Attempt attempt in running.Keys.Where(attempt => attempt.Worker == worker))
            _ = attempt.Drop();
    }
}
