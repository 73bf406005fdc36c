using Orleans.Services;

namespace EuclideanMatching.Cluster;

/// <summary>
/// What a client asks of one worker. No call waits for a solver and none carries more than a chunk, so Orleans' limits on
/// time and size do not apply to a batch. Only data and names travel, never code.
/// </summary>
[Alias("ematch.worker")]
internal interface IWorker : IGrainService
{
    /// <summary>The one call that must stay the same in every release. The others are made only if the versions agree.</summary>
    [Alias("protocol")]
    Task<int> GetProtocolVersion();

    [Alias("profile")]
    Task<WorkerProfile> GetProfile();

    /// <summary>Hands over a batch with its first chunk of coordinates. It is queued as soon as it has them all.</summary>
    [Alias("submit")]
    Task Submit(Guid batch, BatchOptions options, BatchRequest request, [Immutable] double[] chunk);

    [Alias("append")]
    Task Append(Guid batch, [Immutable] double[] chunk);

    /// <summary>
    /// The result with its next chunk of mates, or null if the batch does not end within a short wait.
    /// The last chunk ends the batch.
    /// </summary>
    [Alias("poll")]
    Task<BatchResult?> Poll(Guid batch);

    /// <summary>Stops and forgets a batch, if it is there.</summary>
    [Alias("drop")]
    Task Drop(Guid batch);
}
