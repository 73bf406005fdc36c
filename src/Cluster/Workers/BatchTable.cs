using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>The batches that a worker holds for all its clients. It keeps nothing that a client cannot send again.</summary>
internal sealed class BatchTable(MatchingEngine engine, int threads, ILogger logger) : IWorker, IDisposable
{
    private readonly WorkerProfile profile = new(Guid.NewGuid(), threads, Builds.Of(engine.Components));
    private readonly ConcurrentDictionary<Guid, HeldBatch> batches = new();
    private readonly SolvingThreads solvers = new(threads, new BatchSolver(engine, logger));

    public Task<int> GetProtocolVersion() => Task.FromResult(Protocol.Version);

    public Task<WorkerProfile> GetProfile() => Task.FromResult(profile);

    public Task Submit(Guid batch, BatchOptions options, BatchRequest request, double[] chunk)
    {
        if (options.Instance != profile.Instance)
            throw new InvalidOperationException("The worker has restarted since the client checked its plugins.");
        var held = new HeldBatch(batch, options with { Threads = Math.Clamp(options.Threads, 1, threads) }, request, chunk);
        if (!batches.TryAdd(batch, held))
            return Task.CompletedTask;
        held.Stopped.Register(() => End(batch, "was dropped: its client is gone"));
        held.RenewLease();
        Log.Batch(logger, batch, "arrived");
        return QueueIfWhole(held);
    }

    public Task Append(Guid batch, double[] chunk)
    {
        HeldBatch held = Renew(batch);
        held.Append(chunk);
        return QueueIfWhole(held);
    }

    public async Task<BatchResult?> Poll(Guid batch)
    {
        BatchResult? result = await Renew(batch).NextChunk();
        if (result is not (null or CellBatchResult { HasMore: true }))
            End(batch, "was delivered");
        return result;
    }

    public Task Drop(Guid batch)
    {
        End(batch, "was cancelled by its client");
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        foreach (Guid batch in batches.Keys)
            End(batch, "was dropped: the worker is stopping");
        solvers.Stop();
    }

    private HeldBatch Renew(Guid batch)
    {
        if (!batches.TryGetValue(batch, out HeldBatch? held))
            throw new InvalidOperationException("The worker no longer holds the batch.");
        held.RenewLease();
        return held;
    }

    private Task QueueIfWhole(HeldBatch held)
    {
        if (held.IsWhole)
            solvers.Enqueue(held);
        return Task.CompletedTask;
    }

    private void End(Guid batch, string how)
    {
        if (!batches.TryRemove(batch, out HeldBatch? held))
            return;
        Log.Batch(logger, batch, how);
        held.Dispose();
    }
}
