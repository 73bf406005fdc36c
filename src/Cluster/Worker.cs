using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;
using Orleans.Services;

namespace EuclideanMatching.Cluster;

/// <summary>An Orleans silo that matches cells and runs trials for the clients of its cluster.</summary>
public sealed class Worker
{
    private static readonly TimeSpan JoinLimit = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LeaveLimit = TimeSpan.FromSeconds(2);

    private readonly ClusterSettings settings;
    private readonly RedisAddress redis;
    private readonly MutualTls? tls;
    private readonly ILogger logger;

    /// <summary>Checks the settings. No socket is opened yet.</summary>
    /// <exception cref="InvalidSettingsException">They are invalid or unsafe.</exception>
    public Worker(string connectionString, ClusterSettings settings, ILogger logger)
    {
        WorkerPorts.CheckAddress(settings);
        (this.settings, this.logger) = (settings, logger);
        redis = new RedisAddress(connectionString, settings);
        tls = settings.Tls is null ? null : new MutualTls(settings.Tls, forWorker: true);
    }

    /// <summary>Where Redis is, without the password.</summary>
    public string Redis => redis.ToString();

    public bool UsesTls => tls is not null;

    /// <summary>Joins the cluster, and serves until it is cancelled.</summary>
    /// <param name="engine">Its components are the ones on offer. Their settings come from the clients.</param>
    /// <param name="threads">How many threads to solve on.</param>
    /// <param name="joined">Takes the endpoints for clients and for other workers, once there can be work.</param>
    /// <param name="cancellation">Makes it leave the cluster.</param>
    /// <exception cref="ComponentException">It could not join, or was put out.</exception>
    public void Run(MatchingEngine engine, int threads, Action<IPEndPoint, IPEndPoint> joined, CancellationToken cancellation)
    {
        using var batches = new BatchTable(engine, threads, logger);
        Serve(batches, joined, cancellation).GetAwaiter().GetResult();
    }

    internal async Task Serve(IWorker batches, Action<IPEndPoint, IPEndPoint> joined, CancellationToken cancellation)
    {
        await using RedisConnection connection = await RedisConnection.Open(redis, logger, cancellation);
        var ports = WorkerPorts.Find(settings);
        var lifetime = new WorkerLifetime();
        using IHost silo = Build(batches, connection, ports, lifetime);
        try
        {
            await Join(silo, connection, cancellation);
            joined(ports.ForClients, ports.ForPeers);
            Task<string> forgotten = MembershipWatch.UntilForgotten(silo.Services, connection, cancellation);
            string reason = redis.Redact(await await Task.WhenAny(lifetime.FatalError, forgotten));
            Log.Orleans(logger, reason);
            throw new ComponentException(connection.Fault is string fault
                ? $"This worker is out of the cluster. {fault} Start the worker again."
                : "This worker is out of the cluster: it stalled for too long, or Redis lost its data. Start it again.");
        }
        finally
        {
            // There is nothing to hand over, since clients redo what is lost. Leaving only has to be noted in Redis.
            await silo.StopAsync(new CancellationToken(canceled: true)).WaitAsync(LeaveLimit, CancellationToken.None)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>A joining worker must reach all that seem alive, and by default a dead one seems so for a minute.</summary>
    private static void NoticeDeathSooner(ClusterMembershipOptions membership)
    {
        membership.IAmAliveTablePublishTimeout = membership.ProbeTimeout = TimeSpan.FromSeconds(3);
        membership.MaxProbeTimeout = TimeSpan.FromSeconds(6);
    }

    private async Task Join(IHost silo, RedisConnection connection, CancellationToken cancellation)
    {
        try
        {
            await silo.StartAsync(cancellation).WaitAsync(JoinLimit, cancellation);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            if (RedisConnection.IsFromRedis(failure))
                connection.Report(failure);
            if (connection.Fault is string fault)
                throw new ComponentException($"This worker could not join the cluster. {fault}");
            throw new ComponentException(failure is TimeoutException
                ? $"This worker could not reach the others at {redis} within {JoinLimit.TotalSeconds} s. " +
                    "All need open ports, addresses that the others can reach, and certificates of one authority or none."
                : $"This worker could not join the cluster at {redis}: {redis.Redact(failure.Message)}");
        }
    }

    private IHost Build(IWorker batches, RedisConnection connection, WorkerPorts ports, WorkerLifetime lifetime)
    {
        HostApplicationBuilder host = Host.CreateEmptyApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
        host.UseOrleans(silo =>
        {
            silo.UseRedisClustering(RedisConnection.Share(Task.FromResult(connection)))
                .Configure<ClusterOptions>(Protocol.NameCluster)
                .Configure<ClusterMembershipOptions>(NoticeDeathSooner)
                .ConfigureEndpoints(settings.Listen, ports.ForPeers.Port, ports.ForClients.Port);
            if (tls is not null)
                silo.UseTls(tls.Configure);
        });
        host.Services
            .AddSingleton<ILoggerFactory>(new OrleansLog(logger, redis))
            .AddSingleton<IHostLifetime>(lifetime)
            .AddSingleton<IFatalErrorHandler>(lifetime)
            .AddSingleton<IGrainService>(services => ActivatorUtilities.CreateInstance<WorkerService>(services, batches));
        return host.Build();
    }
}
