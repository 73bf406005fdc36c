using System.Collections.Concurrent;
using Microsoft.Extensions.Logging.Abstractions;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>A real worker's batches, with a test's hand on its answers.</summary>
internal sealed class MeddlingWorker(int threads = 1) : IWorker, IDisposable
{
    private readonly BatchTable batches = new(MatchingEngine.Default, threads, NullLogger.Instance);
    private readonly ConcurrentDictionary<Guid, bool> held = new();

    public int ProtocolVersion { get; init; } = Protocol.Version;

    /// <summary>Gives what the client gets in the place of an outcome.</summary>
    public Func<Outcome, Outcome> Change { get; init; } = outcome => outcome;

    /// <summary>Whether it answers every call, but never finishes a batch.</summary>
    public bool Hangs { get; init; }

    /// <summary>For each batch that has arrived, its threads and how many batches were then held.</summary>
    public ConcurrentQueue<(int Threads, int Held)> Arrivals { get; } = new();

    public Task<int> GetProtocolVersion() => Task.FromResult(ProtocolVersion);

    public Task<Profile> GetProfile() => batches.GetProfile();

    public Task Submit(Guid batch, Terms terms, Order order, double[] chunk)
    {
        held[batch] = true;
        Arrivals.Enqueue((terms.Threads, held.Count));
        return batches.Submit(batch, terms, order, chunk);
    }

    public Task Append(Guid batch, double[] chunk) => batches.Append(batch, chunk);

    public async Task<Outcome?> Poll(Guid batch)
    {
        if (Hangs)
            await Task.Delay(100);
        if (Hangs || await batches.Poll(batch) is not { } outcome)
            return null;
        held.TryRemove(batch, out _);
        return Change(outcome);
    }

    public Task Drop(Guid batch)
    {
        held.TryRemove(batch, out _);
        return batches.Drop(batch);
    }

    public void Dispose() => batches.Dispose();
}
