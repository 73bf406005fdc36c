using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Host;

/// <summary>Logs through <see cref="Messages"/>: warnings always, the rest with <c>--verbose</c>.</summary>
internal sealed class TerminalLoggerFactory(bool verbose) : ILoggerFactory, ILogger
{
    // Comparisons and experiments run a solver many times, and each run would give the same warning.
    private readonly HashSet<string> warnings = [];

    public ILogger CreateLogger(string categoryName) => this;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException("ematch logs to standard error only.");

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) =>
        logLevel != LogLevel.None && logLevel >= (verbose ? LogLevel.Debug : LogLevel.Warning);

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (!IsEnabled(logLevel))
            return;
        string text = formatter(state, exception) + (verbose && exception is not null ? $"\n{exception}" : "");
        lock (warnings)
        {
            if (logLevel < LogLevel.Warning)
                Messages.Write($"log: {text}");
            else if (warnings.Add(text))
                Messages.Warning(text);
        }
    }

    public void Dispose()
    {
    }
}
