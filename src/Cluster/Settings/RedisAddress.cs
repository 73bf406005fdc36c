using System.Diagnostics;
using Orleans.Clustering.Redis;
using StackExchange.Redis;

namespace EuclideanMatching.Cluster;

/// <summary>A Redis connection string. No message from here holds its password, nor does an inner exception.</summary>
internal sealed class RedisAddress
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(0.5);

    private readonly ConfigurationOptions options;
    private readonly TimeSpan timeout;

    /// <exception cref="InvalidSettingsException">It is not a connection string.</exception>
    public RedisAddress(string connectionString, ClusterSettings settings)
    {
        options = Parse(connectionString) ?? throw new InvalidSettingsException(
            "--cluster takes a Redis connection string: HOST:PORT, then any options, as in 127.0.0.1:6379,user=ematch.\n" +
            "Give the password as the environment variable EMATCH_Cluster__RedisPassword.");
        options.Password = settings.RedisPassword ?? options.Password;
        options.AbortOnConnectFail = true;
        options.ConnectRetry = 1;
        // Membership has no use for a second connection.
        options.CommandMap = CommandMap.Create(["SUBSCRIBE"], available: false);
        timeout = settings.JoinTimeout;
    }

    /// <summary>Makes Orleans use a connection from <see cref="Connect"/>, so that it never sees the password.</summary>
    public static Action<RedisClusteringOptions> Share(Task<IConnectionMultiplexer> connection) => clustering =>
    {
        clustering.ConfigurationOptions = new ConfigurationOptions();
        clustering.CreateMultiplexer = async _ => (await connection, true);
    };

    public string Redact(string text) =>
        string.IsNullOrEmpty(options.Password) ? text : text.Replace(options.Password, "***", StringComparison.Ordinal);

    public override string ToString() => string.Join(',', options.EndPoints.Select(EndPointCollection.ToString));

    /// <summary>Tries until the join time-out is over.</summary>
    /// <exception cref="ComponentException">Redis does not answer.</exception>
    /// <exception cref="InvalidSettingsException">Redis refuses the password.</exception>
    public async Task<IConnectionMultiplexer> Connect(CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        for (TimeSpan left = timeout; left > TimeSpan.Zero; left = timeout - clock.Elapsed)
        {
            try
            {
                return await ConnectionMultiplexer.ConnectAsync(options).WaitAsync(left, cancellation);
            }
            catch (RedisException failure) when (IsRefusal(failure))
            {
                throw new InvalidSettingsException(
                    $"Redis at {this} wants another password. Set the environment variable EMATCH_Cluster__RedisPassword.");
            }
            catch (Exception failure) when (failure is RedisException or TimeoutException)
            {
                await Task.Delay(RetryDelay, cancellation);
            }
        }
        throw new ComponentException(
            $"Redis at {this} did not answer within {timeout.TotalSeconds} s. Start redis-server there, or correct --cluster.");
    }

    private static ConfigurationOptions? Parse(string connectionString)
    {
        // What looks like a host may be part of a password: in a URL, or after a comma in the password. Hosts are printed.
        string[] parts = connectionString.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] hosts = [.. parts.TakeWhile(part => !part.Contains('='))];
        if (hosts.Length == 0 || hosts.Any(host => host.Contains('@') || host.Contains("://", StringComparison.Ordinal))
            || parts.Skip(hosts.Length).Any(part => !part.Contains('=')))
            return null;
        try
        {
            ConfigurationOptions parsed = ConfigurationOptions.Parse(connectionString);
            return parsed.EndPoints.Count == hosts.Length ? parsed : null;
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException)
        {
            return null;
        }
    }

    private static bool IsRefusal(RedisException failure) =>
        failure is RedisConnectionException { FailureType: ConnectionFailureType.AuthenticationFailure }
        || failure.ToString() is var text
        && (text.Contains("NOAUTH", StringComparison.Ordinal) || text.Contains("WRONGPASS", StringComparison.Ordinal));
}
