using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Host;

/// <summary>Logs to standard error: warnings always, the rest with <c>--verbose</c>. The stock console logger is slow to start.</summary>
internal sealed class TerminalLoggerFactory(bool verbose) : ILoggerFactory, ILogger
{
    public ILogger CreateLogger(string categoryName) => this;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException("ematch logs to standard error only.");

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel != LogLevel.None && logLevel >= (verbose ? LogLevel.Debug : LogLevel.Warning);

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (!IsEnabled(logLevel))
            return;
        string text = formatter(state, exception) + (verbose && exception is not null ? $"\n{exception}" : "");
        if (logLevel >= LogLevel.Warning)
            Messages.Warning(text);
        else
            Messages.Write($"log: {text}");
    }

    public void Dispose()
    {
    }
}
