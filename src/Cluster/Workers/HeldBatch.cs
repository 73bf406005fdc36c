namespace EuclideanMatching.Cluster;

/// <summary>A batch on a worker, from its first chunk of coordinates to its last chunk of mates.</summary>
internal sealed class HeldBatch : IDisposable
{
    private readonly CancellationTokenSource lease = new();
    private readonly TaskCompletionSource<Outcome> outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int received;
    private int sent;

    public HeldBatch(Guid id, Terms terms, Order order, double[] chunk)
    {
        (Id, Terms, Order, Stopped, received) = (id, terms, order, lease.Token, chunk.Length);
        Coordinates = chunk;
        if (chunk.Length != order.CoordinateCount)
        {
            Coordinates = GC.AllocateUninitializedArray<double>(order.CoordinateCount);
            chunk.CopyTo(Coordinates, 0);
        }
    }

    public Guid Id { get; }

    public Terms Terms { get; }

    public Order Order { get; }

    public double[] Coordinates { get; }

    public bool IsWhole => received == Coordinates.Length;

    /// <summary>Cancelled once the batch is dropped, or its client has been silent for too long.</summary>
    public CancellationToken Stopped { get; }

    public void RenewLease() => lease.CancelAfter(TimeSpan.FromSeconds(2 * Terms.CallSeconds));

    public void Append(double[] chunk)
    {
        chunk.CopyTo(Coordinates, received);
        received += chunk.Length;
    }

    public void End(Outcome result) => outcome.SetResult(result);

    /// <summary>The outcome with the next chunk of its mates, or null if there is none well within the call time-out.</summary>
    public async Task<Outcome?> NextChunk()
    {
        Task ended = outcome.Task.WaitAsync(TimeSpan.FromSeconds(Math.Min(Terms.CallSeconds / 4, 1)));
        await ended.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        if (!outcome.Task.IsCompleted)
            return null;
        if (await outcome.Task is not CellOutcome { Mates: { Length: > Protocol.ChunkLength } mates })
            return await outcome.Task;
        int[] chunk = mates.AsSpan(sent, Math.Min(Protocol.ChunkLength, mates.Length - sent)).ToArray();
        sent += chunk.Length;
        return new CellOutcome(chunk, HasMore: sent < mates.Length);
    }

    /// <summary>Stops the work, which also ends the lease's timer.</summary>
    public void Dispose() => lease.Cancel();
}
