using System.Diagnostics;
using System.Net.Sockets;
using StackExchange.Redis;

namespace EuclideanMatching.Cluster;

/// <summary>
/// Connects to Redis, or finds out why it cannot. It is StackExchange.Redis's log, because that library's exception
/// gives a cause only for a failed authentication.
/// </summary>
internal sealed class RedisConnector(RedisAddress redis) : LibraryLog
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(0.5);

    /// <summary>The latest failure of a connection that something had accepted.</summary>
    private volatile RedisConnectionException? breakdown;

    /// <summary>Tries until the join time-out is over. No exception holds the password, or an inner one that might.</summary>
    /// <exception cref="ComponentException">The time is over.</exception>
    /// <exception cref="InvalidSettingsException">The password, the TLS handshake or the command map is at fault.</exception>
    public async Task<IConnectionMultiplexer> Connect(CancellationToken cancellation)
    {
        ConfigurationOptions options = redis.Options.Clone();
        options.LoggerFactory = this;
        var clock = Stopwatch.StartNew();
        for (TimeSpan left = redis.JoinTimeout; left > TimeSpan.Zero; left = redis.JoinTimeout - clock.Elapsed)
        {
            try
            {
                return await ConnectionMultiplexer.ConnectAsync(options).WaitAsync(left, cancellation);
            }
            catch (Exception failure) when (RedisConnection.IsFromRedis(failure) || failure is TimeoutException)
            {
                if (WhyRetryingIsNoUse(failure) is string reason)
                    throw new InvalidSettingsException(reason);
                await Task.Delay(RetryDelay, cancellation);
            }
        }
        throw new ComponentException(WhyTimeRanOut());
    }

    protected override void Take(string text, Exception? exception)
    {
        if (exception is RedisConnectionException failure && !WasGivenUp(failure)
            && failure.FailureType is not (ConnectionFailureType.UnableToConnect or ConnectionFailureType.ConnectionDisposed))
            breakdown = failure;
    }

    /// <summary>Whether this end closed the socket, as it does when no answer comes.</summary>
    private static bool WasGivenUp(Exception failure) => failure.GetBaseException()
        is OperationCanceledException or ObjectDisposedException
        or SocketException { SocketErrorCode: SocketError.OperationAborted };

    private string? WhyRetryingIsNoUse(Exception failure)
    {
        string cause = redis.CauseOf(failure);
        if (cause.Contains("NOAUTH", StringComparison.Ordinal) || cause.Contains("WRONGPASS", StringComparison.Ordinal))
        {
            string user = redis.Options.User is null ? "" : ", or another user";
            return $"Redis at {redis} wants another password{user}. Set the environment variable EMATCH_Cluster__RedisPassword.";
        }
        return failure switch
        {
            RedisCommandException => $"The connection string does not suit Redis at {redis}: {cause}.",
            // The library's one word for "either SSL Stream or Redis authentication failed".
            RedisConnectionException { FailureType: ConnectionFailureType.AuthenticationFailure }
                when redis.Options.Ssl && !WasGivenUp(failure) =>
                $"The TLS handshake with Redis at {redis} failed: {cause}.\n" +
                "Redis must use TLS on that port, with a certificate for that host or sslHost that this machine trusts.",
            _ => null,
        };
    }

    private string WhyTimeRanOut()
    {
        string waited = $"within {redis.JoinTimeout.TotalSeconds} s";
        if (breakdown is not { } failure)
        {
            return $"Redis at {redis} did not answer {waited}. Start redis-server there, or correct --cluster." +
                (redis.Options.Ssl ? " A Redis without TLS does not answer ssl=true." : "");
        }
        bool hungUp = failure.FailureType is ConnectionFailureType.SocketFailure or ConnectionFailureType.SocketClosed;
        return $"Redis at {redis} allowed no connection {waited}: {redis.CauseOf(failure)}." +
            (hungUp && !redis.Options.Ssl ? " If it uses TLS, add ssl=true to --cluster." : "");
    }
}
