using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>Puts a worker's <see cref="BatchTable"/> on the network.</summary>
internal sealed class WorkerService(IWorker batches, Silo silo, ILoggerFactory loggers)
    : GrainService(Protocol.WorkerAt(silo.SiloAddress), silo, loggers), IWorker
{
    public Task<int> GetProtocolVersion() => batches.GetProtocolVersion();

    public Task<WorkerProfile> GetProfile() => batches.GetProfile();

    public Task Submit(Guid batch, BatchOptions options, BatchRequest request, double[] chunk) =>
        batches.Submit(batch, options, request, chunk);

    public Task Append(Guid batch, double[] chunk) => batches.Append(batch, chunk);

    public Task<BatchResult?> Poll(Guid batch) => batches.Poll(batch);

    public Task Drop(Guid batch) => batches.Drop(batch);
}
