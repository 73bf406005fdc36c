using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>Takes all that a library logs, in the place of its own loggers.</summary>
internal abstract class LibraryLog : ILoggerFactory, ILogger
{
    public ILogger CreateLogger(string categoryName) => this;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException("Libraries log through ematch only.");

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public virtual bool IsEnabled(LogLevel logLevel) => logLevel is >= LogLevel.Warning and < LogLevel.None;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
            Take(formatter(state, exception), exception);
    }

    public void Dispose()
    {
    }

    protected abstract void Take(string text, Exception? exception);
}
