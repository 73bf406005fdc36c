using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>
/// Passes Orleans' warnings on as details, without secrets. They speak of silos and sockets, and ematch says what matters.
/// </summary>
internal sealed class OrleansLog(ILogger logger, RedisAddress redis) : LibraryLog
{
    public override bool IsEnabled(LogLevel logLevel) => base.IsEnabled(logLevel) && logger.IsEnabled(LogLevel.Debug);

    protected override void Take(string text, Exception? exception)
    {
        string redacted = redis.Redact($"{text} {exception?.Message}");
        Cluster.Log.Orleans(logger, redacted);
    }
}
