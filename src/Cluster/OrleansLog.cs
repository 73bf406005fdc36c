using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>
/// Passes Orleans' warnings on as details, without secrets. They speak of silos and sockets, and ematch says what matters.
/// </summary>
internal sealed class OrleansLog(ILogger logger, RedisAddress redis) : ILoggerFactory, ILogger
{
    public ILogger CreateLogger(string categoryName) => this;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException("Orleans logs through ematch only.");

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) =>
        logLevel is >= LogLevel.Warning and < LogLevel.None && logger.IsEnabled(LogLevel.Debug);

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (!IsEnabled(logLevel))
            return;
        string text = redis.Redact($"{formatter(state, exception)} {exception?.Message}");
        Cluster.Log.Orleans(logger, text);
    }

    public void Dispose()
    {
    }
}
