namespace EuclideanMatching.Host;

internal static class Background
{
    /// <summary>Starts the work on a thread of its own, which takes less time than starting the thread pool.</summary>
    public static Task<T> Run<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
