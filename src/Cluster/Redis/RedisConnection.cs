using Microsoft.Extensions.Logging;
using Orleans.Clustering.Redis;
using StackExchange.Redis;

namespace EuclideanMatching.Cluster;

/// <summary>An open connection to Redis, which warns of its failures. Orleans would only try again in silence.</summary>
internal sealed class RedisConnection : IAsyncDisposable
{
    private readonly IConnectionMultiplexer multiplexer;
    private readonly RedisAddress redis;
    private readonly ILogger logger;
    private string? fault;
    private volatile bool isClosed;

    private RedisConnection(IConnectionMultiplexer multiplexer, RedisAddress redis, ILogger logger)
    {
        (this.multiplexer, this.redis, this.logger) = (multiplexer, redis, logger);
        multiplexer.ErrorMessage += (_, reply) => Report(new RedisServerException(reply.Message));
        multiplexer.ConnectionFailed += (_, broken) =>
            Report(broken.Exception ?? new RedisConnectionException(broken.FailureType, ""));
        multiplexer.ConnectionRestored += (_, _) => ClearFault();
    }

    /// <summary>A sentence about the latest failure, or null if Redis has worked since.</summary>
    public string? Fault => Volatile.Read(ref fault);

    /// <inheritdoc cref="RedisConnector.Connect"/>
    public static async Task<RedisConnection> Open(RedisAddress redis, ILogger logger, CancellationToken cancellation) =>
        new(await new RedisConnector(redis).Connect(cancellation), redis, logger);

    /// <summary>Makes Orleans use this connection, so that it never sees the password.</summary>
    public static Action<RedisClusteringOptions> Share(Task<RedisConnection> connection) => clustering =>
    {
        clustering.ConfigurationOptions = new ConfigurationOptions();
        clustering.CreateMultiplexer = async _ => ((await connection).multiplexer, true);
    };

    /// <summary>StackExchange.Redis's exceptions have no base class in common.</summary>
    public static bool IsFromRedis(Exception failure) =>
        failure is RedisException or RedisCommandException or RedisTimeoutException;

    /// <summary>Makes a failed use of Redis the <see cref="Fault"/>, with a warning if it is news.</summary>
    public void Report(Exception failure)
    {
        string cause = redis.CauseOf(failure);
        // A transaction is aborted only after an error that says more. The library itself sends a missing script again.
        if (isClosed || failure is OperationCanceledException || cause.Split(' ')[0] is "EXECABORT" or "NOSCRIPT")
            return;
        string sentence = $"A call to Redis at {redis} failed: {cause}.";
        if (Interlocked.Exchange(ref fault, sentence) != sentence)
            Log.RedisFailed(logger, sentence);
    }

    public void ClearFault() => Volatile.Write(ref fault, null);

    public ValueTask DisposeAsync()
    {
        isClosed = true;
        return multiplexer.DisposeAsync();
    }
}
