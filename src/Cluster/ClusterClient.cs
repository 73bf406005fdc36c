using EuclideanMatching.Experiments;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>Has a cluster's workers match cells and run trials, one job at a time.</summary>
public sealed class ClusterClient : ICellRunner, ITrialRunner, IDisposable
{
    private readonly MatchingEngine engine;
    private readonly ILogger logger;
    private readonly Lazy<ClusterConnection> connection;
    private readonly HashSet<string> workers = [];

    /// <summary>Checks the settings. No socket is opened yet.</summary>
    /// <exception cref="InvalidSettingsException">They are invalid.</exception>
    public ClusterClient(string connectionString, ClusterSettings settings, MatchingEngine engine, ILogger logger)
    {
        (this.engine, this.logger) = (engine, logger);
        var redis = new RedisAddress(connectionString, settings);
        MutualTls? tls = settings.Tls is null ? null : new MutualTls(settings.Tls, forWorker: false);
        connection = new(() => new ClusterConnection(redis, tls, settings, logger));
    }

    /// <summary>How many workers have completed a batch so far.</summary>
    public int WorkerCount => workers.Count;

    /// <summary>How many batches they have completed.</summary>
    public int BatchCount { get; private set; }

    /// <summary>Joins in the background, so that the first job need not wait. A failure is that job's to report.</summary>
    public void StartJoining() => _ = connection.Value;

    public void Run(CellWork work) => Run(new CellJob(work), work.Context.CancellationToken);

    public void Run(IReadOnlyList<Trial> trials, Action<int, TrialResult> completed, CancellationToken cancellationToken) =>
        Run(new TrialJob(trials, completed, engine), cancellationToken);

    public void Dispose()
    {
        if (connection.IsValueCreated)
            connection.Value.Dispose();
    }

    private void Run(IJob job, CancellationToken cancellation)
    {
        using var dispatcher = new Dispatcher(job, connection.Value, logger);
        dispatcher.Run(cancellation);
        foreach ((string worker, int batches) in dispatcher.CompletedBatches)
        {
            Log.Completed(logger, worker, batches);
            workers.Add(worker);
            BatchCount += batches;
        }
    }
}
