namespace EuclideanMatching.Cluster;

/// <summary>A batch on a worker, from its first chunk of coordinates to its last chunk of mates.</summary>
internal sealed class HeldBatch : IDisposable
{
    private readonly CancellationTokenSource lease = new();
    private readonly TaskCompletionSource<BatchResult> result = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int received;
    private int sent;

    public HeldBatch(Guid id, BatchOptions options, BatchRequest request, double[] chunk)
    {
        (Id, Options, Request, Stopped, received) = (id, options, request, lease.Token, chunk.Length);
        Coordinates = chunk;
        if (chunk.Length != request.CoordinateCount)
        {
            Coordinates = GC.AllocateUninitializedArray<double>(request.CoordinateCount);
            chunk.CopyTo(Coordinates, 0);
        }
    }

    public Guid Id { get; }

    public BatchOptions Options { get; }

    public BatchRequest Request { get; }

    public double[] Coordinates { get; }

    public bool IsWhole => received == Coordinates.Length;

    /// <summary>Cancelled once the batch is dropped, or its client has been silent for too long.</summary>
    public CancellationToken Stopped { get; }

    public void RenewLease() => lease.CancelAfter(TimeSpan.FromSeconds(2 * Options.CallSeconds));

    public void Append(double[] chunk)
    {
        chunk.CopyTo(Coordinates, received);
        received += chunk.Length;
    }

    public void End(BatchResult ended) => result.SetResult(ended);

    /// <summary>The result with the next chunk of its mates, or null if there is none well within the call time-out.</summary>
    public async Task<BatchResult?> NextChunk()
    {
        Task ended = result.Task.WaitAsync(TimeSpan.FromSeconds(Math.Min(Options.CallSeconds / 4, 1)));
        await ended.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        if (!result.Task.IsCompleted)
            return null;
        if (await result.Task is not CellBatchResult { Mates: { Length: > Protocol.ChunkLength } mates })
            return await result.Task;
        int[] chunk = mates.AsSpan(sent, Math.Min(Protocol.ChunkLength, mates.Length - sent)).ToArray();
        sent += chunk.Length;
        return new CellBatchResult(chunk, HasMore: sent < mates.Length);
    }

    /// <summary>Stops the work, which also ends the lease's timer.</summary>
    public void Dispose() => lease.Cancel();
}
