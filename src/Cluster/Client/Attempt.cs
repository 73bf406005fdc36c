using System.Diagnostics;

namespace EuclideanMatching.Cluster;

/// <summary>One batch's trip to one worker and back.</summary>
internal sealed class Attempt(Batch batch, Member worker, Terms terms) : IDisposable
{
    private readonly Guid id = Guid.NewGuid();
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource abandoned = new();

    public Batch Batch => batch;

    public Member Worker => worker;

    public int Threads => terms.Threads;

    public TimeSpan Age => Stopwatch.GetElapsedTime(start);

    /// <summary>The batch's outcome, or null if the attempt was abandoned.</summary>
    /// <param name="job">The batch's job.</param>
    /// <param name="uplink">Held while sending, so that no call waits behind more data than the link carries in time.</param>
    /// <exception cref="WorkerLostException">A call failed.</exception>
    public async Task<Outcome?> Run(IJob job, SemaphoreSlim uplink)
    {
        try
        {
            await uplink.WaitAsync(abandoned.Token);
            try
            {
                (Order order, double[] coordinates) = job.Pack(batch);
                await Call(() => Send(order, coordinates));
            }
            finally
            {
                uplink.Release();
            }
            Outcome? outcome = null;
            await Call(async () => outcome = await Receive());
            return outcome;
        }
        catch (OperationCanceledException) when (abandoned.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>Ends <see cref="Run"/> at once. The task ends when the worker has stopped too, or cannot be told to.</summary>
    public async Task Abandon()
    {
        if (abandoned.IsCancellationRequested)
            return;
        abandoned.Cancel();
        // A worker that misses this drops the batch when the lease runs out.
        await Task.Run(() => worker.Calls.Drop(id)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose() => abandoned.Dispose();

    private static double[] ChunkOf(double[] coordinates, long start) => coordinates.Length <= Protocol.ChunkLength
        ? coordinates
        : coordinates.AsSpan((int)start, (int)Math.Min(Protocol.ChunkLength, coordinates.Length - start)).ToArray();

    private async Task Call(Func<Task> calls)
    {
        try
        {
            abandoned.Token.ThrowIfCancellationRequested();
            await calls();
        }
        catch (Exception failure)
        {
            abandoned.Token.ThrowIfCancellationRequested();
            throw new WorkerLostException(failure);
        }
    }

    private async Task Send(Order order, double[] coordinates)
    {
        await worker.Calls.Submit(id, terms, order, ChunkOf(coordinates, 0)).WaitAsync(abandoned.Token);
        for (long sent = Protocol.ChunkLength; sent < coordinates.Length; sent += Protocol.ChunkLength)
            await worker.Calls.Append(id, ChunkOf(coordinates, sent)).WaitAsync(abandoned.Token);
    }

    private async Task<Outcome> Receive()
    {
        List<int> mates = [];
        while (true)
        {
            Outcome? outcome = await worker.Calls.Poll(id).WaitAsync(abandoned.Token);
            if (outcome is CellOutcome chunk && (chunk.HasMore || mates.Count > 0))
            {
                mates.AddRange(chunk.Mates);
                if (!chunk.HasMore || mates.Count > batch.Points)
                    return new CellOutcome([.. mates]);
            }
            else if (outcome is not null)
            {
                return outcome;
            }
        }
    }
}
