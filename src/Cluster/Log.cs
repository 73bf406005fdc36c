using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>Everything that clients and workers log.</summary>
internal static partial class Log
{
    [LoggerMessage(100, LogLevel.Debug, "Orleans: {Text}")]
    public static partial void Orleans(ILogger logger, string text);

    [LoggerMessage(101, LogLevel.Debug, "The worker {Worker} offers {Threads} threads.")]
    public static partial void Greeted(ILogger logger, string worker, int threads);

    [LoggerMessage(102, LogLevel.Warning, "{Refusal}")]
    public static partial void Refused(ILogger logger, string refusal);

    [LoggerMessage(103, LogLevel.Warning, "The worker {Worker} stopped answering. Its batches are redone.")]
    public static partial void Lost(ILogger logger, string worker);

    [LoggerMessage(104, LogLevel.Debug, "A call to the worker {Worker} failed: {Reason}")]
    public static partial void CallFailed(ILogger logger, string worker, string reason);

    [LoggerMessage(105, LogLevel.Debug, "The worker {Worker} gets a copy of a batch that is overdue.")]
    public static partial void Copied(ILogger logger, string worker);

    [LoggerMessage(106, LogLevel.Debug, "The worker {Worker} completed {Batches} batches.")]
    public static partial void Completed(ILogger logger, string worker, int batches);

    [LoggerMessage(107, LogLevel.Warning, "{Fault}")]
    public static partial void RedisFailed(ILogger logger, string fault);

    [LoggerMessage(110, LogLevel.Debug, "Batch {Batch} {Event}.")]
    public static partial void Batch(ILogger logger, Guid batch, string @event);

    [LoggerMessage(111, LogLevel.Debug, "Batch {Batch} failed.")]
    public static partial void BatchFailed(ILogger logger, Guid batch, Exception failure);
}
