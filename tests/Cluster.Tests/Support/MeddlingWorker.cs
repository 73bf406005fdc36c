using System.Collections.Concurrent;
using Microsoft.Extensions.Logging.Abstractions;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>A real worker's batches, with a test's hand on its answers.</summary>
internal sealed class MeddlingWorker(int threads = 1, MatchingEngine? engine = null) : IWorker, IDisposable
{
    private readonly BatchTable batches = new(engine ?? MatchingEngine.Default, threads, NullLogger.Instance);
    private readonly ConcurrentDictionary<Guid, bool> held = new();

    public int ProtocolVersion { get; init; } = Protocol.Version;

    /// <summary>Gives what the client gets in the place of a result.</summary>
    public Func<BatchResult, BatchResult> Change { get; init; } = result => result;

    /// <summary>Whether it answers every call, but never finishes a batch.</summary>
    public bool Hangs { get; set; }

    /// <summary>For each batch that has arrived, its threads and how many batches were then held.</summary>
    public ConcurrentQueue<(int Threads, int Held)> Arrivals { get; } = new();

    /// <summary>How many batches it holds now.</summary>
    public int Held => held.Count;

    public Task<int> GetProtocolVersion() => Task.FromResult(ProtocolVersion);

    public Task<WorkerProfile> GetProfile() => batches.GetProfile();

    public Task Submit(Guid batch, BatchOptions options, BatchRequest request, double[] chunk)
    {
        held[batch] = true;
        Arrivals.Enqueue((options.Threads, held.Count));
        return batches.Submit(batch, options, request, chunk);
    }

    public Task Append(Guid batch, double[] chunk) => batches.Append(batch, chunk);

    public async Task<BatchResult?> Poll(Guid batch)
    {
        if (Hangs)
            await Task.Delay(100);
        if (Hangs || await batches.Poll(batch) is not { } result)
            return null;
        held.TryRemove(batch, out _);
        return Change(result);
    }

    public Task Drop(Guid batch)
    {
        held.TryRemove(batch, out _);
        return batches.Drop(batch);
    }

    public void Dispose() => batches.Dispose();
}
