using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging.Abstractions;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>The real dispatcher and real workers, joined without a network so that a test can come between them.</summary>
internal sealed class MemoryCluster(params MeddlingWorker[] workers) : IClusterView, ICellRunner, IDisposable
{
    public ClusterSettings Settings { get; } = new(new ConfigurationBuilder()
        .AddInMemoryCollection([new("Cluster:CallTimeout", "1"), new("Cluster:JoinTimeout", "90")]).Build());

    public string Redis => "nowhere";

    public WorkerList Workers { get; } = new(NullLogger.Instance);

    public void ThrowIfUnreachable(bool waitForRedis = false)
    {
    }

    public void Run(CellWork work) => Run(new CellJob(work));

    public void Run(IJob job)
    {
        var listed = workers.Index().ToDictionary(worker => $"w{worker.Index}", IWorker? (worker) => worker.Item);
        using var membership = new Timer(_ => Workers.Update(listed), null, dueTime: 0, period: 50);
        using var patience = new CancellationTokenSource(Workbench.Patience);
        using var dispatcher = new Dispatcher(job, this, NullLogger.Instance);
        dispatcher.Run(patience.Token);
    }

    public void Dispose() => Array.ForEach(workers, worker => worker.Dispose());
}
