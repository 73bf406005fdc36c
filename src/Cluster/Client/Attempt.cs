using System.Diagnostics;

namespace EuclideanMatching.Cluster;

/// <summary>One batch's trip to one worker and back.</summary>
internal sealed class Attempt(Batch batch, RemoteWorker worker, BatchOptions options) : IDisposable
{
    private readonly Guid id = Guid.NewGuid();
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource dropped = new();

    public Batch Batch => batch;

    public RemoteWorker Worker => worker;

    public int Threads => options.Threads;

    public TimeSpan Age => Stopwatch.GetElapsedTime(start);

    /// <summary>The batch's result, or null if the attempt was dropped.</summary>
    /// <param name="job">The batch's job.</param>
    /// <param name="uplink">Held while sending, so that no call waits behind more data than the link carries in time.</param>
    /// <exception cref="WorkerLostException">A call failed.</exception>
    public async Task<BatchResult?> Run(IJob job, SemaphoreSlim uplink)
    {
        try
        {
            await uplink.WaitAsync(dropped.Token);
            try
            {
                (BatchRequest request, double[] coordinates) = job.Pack(batch);
                await Call(() => Send(request, coordinates));
            }
            finally
            {
                uplink.Release();
            }
            BatchResult? result = null;
            await Call(async () => result = await Receive());
            return result;
        }
        catch (OperationCanceledException) when (dropped.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>Ends <see cref="Run"/> at once. The task ends when the worker has stopped too, or cannot be told to.</summary>
    public async Task Drop()
    {
        if (dropped.IsCancellationRequested)
            return;
        dropped.Cancel();
        // A worker that misses this drops the batch when the lease runs out.
        await Task.Run(() => worker.Calls.Drop(id)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose() => dropped.Dispose();

    private static double[] ChunkOf(double[] coordinates, long start) => coordinates.Length <= Protocol.ChunkLength
        ? coordinates
        : coordinates.AsSpan((int)start, (int)Math.Min(Protocol.ChunkLength, coordinates.Length - start)).ToArray();

    private async Task Call(Func<Task> calls)
    {
        try
        {
            dropped.Token.ThrowIfCancellationRequested();
            await calls();
        }
        catch (Exception failure)
        {
            dropped.Token.ThrowIfCancellationRequested();
            throw new WorkerLostException(failure);
        }
    }

    private async Task Send(BatchRequest request, double[] coordinates)
    {
        await worker.Calls.Submit(id, options, request, ChunkOf(coordinates, 0)).WaitAsync(dropped.Token);
        for (long sent = Protocol.ChunkLength; sent < coordinates.Length; sent += Protocol.ChunkLength)
            await worker.Calls.Append(id, ChunkOf(coordinates, sent)).WaitAsync(dropped.Token);
    }

    private async Task<BatchResult> Receive()
    {
        List<int> mates = [];
        while (true)
        {
            BatchResult? result = await worker.Calls.Poll(id).WaitAsync(dropped.Token);
            if (result is CellBatchResult chunk && (chunk.HasMore || mates.Count > 0))
            {
                mates.AddRange(chunk.Mates);
                if (!chunk.HasMore || mates.Count > batch.Points)
                    return new CellBatchResult([.. mates]);
            }
            else if (result is not null)
            {
                return result;
            }
        }
    }
}
