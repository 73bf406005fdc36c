using Microsoft.Extensions.Hosting;

namespace EuclideanMatching.Cluster;

/// <summary>Leaves signals and the end of the process to the command. Orleans would abort the process on a fatal error.</summary>
internal sealed class WorkerLifetime : IHostLifetime, IFatalErrorHandler
{
    private readonly TaskCompletionSource<string> fatalError = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Ends, with the reason, once the silo cannot go on.</summary>
    public Task<string> FatalError => fatalError.Task;

    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public bool IsUnexpected(Exception exception) => exception is not ThreadAbortException;

    public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
        fatalError.TrySetResult($"{context} {exception?.Message}");
}
