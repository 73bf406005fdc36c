using System.Text.RegularExpressions;
using StackExchange.Redis;

namespace EuclideanMatching.Cluster;

/// <summary>A Redis connection string, and the way to speak of it without its password.</summary>
internal sealed partial class RedisAddress
{
    /// <exception cref="InvalidSettingsException">It is not a connection string.</exception>
    public RedisAddress(string connectionString, ClusterSettings settings)
    {
        Options = Parse(connectionString) ?? throw new InvalidSettingsException(
            "--cluster takes a Redis connection string: HOST:PORT, then any options, as in 127.0.0.1:6379,user=ematch.\n" +
            "Give the password as the environment variable EMATCH_Cluster__RedisPassword.");
        Options.Password = settings.RedisPassword ?? Options.Password;
        Options.AbortOnConnectFail = true;
        Options.ConnectRetry = 1;
        // Membership has no use for a second connection. A command map can be extended only through its text.
        Options.CommandMap = ConfigurationOptions.Parse($"{Options.CommandMap},$SUBSCRIBE=").CommandMap;
        JoinTimeout = settings.JoinTimeout;
    }

    /// <summary>They hold the password.</summary>
    public ConfigurationOptions Options { get; }

    public TimeSpan JoinTimeout { get; }

    public string Redact(string text)
    {
        if (!string.IsNullOrEmpty(Options.Password))
            text = text.Replace(Options.Password, "***", StringComparison.Ordinal);
        return EchoedArguments().Replace(text, "");
    }

    /// <summary>What lies at the bottom of a failure, as the end of a sentence, without the library's counters.</summary>
    public string CauseOf(Exception failure) => failure.GetBaseException() switch
    {
        RedisTimeoutException => "no answer came in time",
        RedisConnectionException { FailureType: ConnectionFailureType.SocketClosed } => "the connection was closed",
        RedisConnectionException broken => $"there is no connection ({broken.FailureType})",
        Exception cause => Redact(cause.Message).TrimEnd('.', ' '),
    };

    public override string ToString() => string.Join(',', Options.EndPoints.Select(EndPointCollection.ToString));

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

    /// <summary>Redis repeats the start of an unknown command's arguments, which may be a part of the password.</summary>
    [GeneratedRegex(", with args beginning with:.*")]
    private static partial Regex EchoedArguments();
}
