using System.Runtime.ExceptionServices;

namespace EuclideanMatching.Formats;

/// <summary>Plain threads: in a process that lives for a tenth of a second, they start sooner than the thread pool.</summary>
internal static class PlainThreads
{
    /// <summary>
    /// Runs the work on this thread and on <paramref name="threads"/> − 1 more, and throws a failure once all have ended.
    /// </summary>
    public static void Run(int threads, Action work)
    {
        ExceptionDispatchInfo? failure = null;
        var helpers = new Thread[Math.Max(threads, 1) - 1];
        for (int at = 0; at < helpers.Length; at++)
        {
            helpers[at] = new Thread(Guarded) { IsBackground = true };
            helpers[at].Start();
        }
        Guarded();
        foreach (Thread helper in helpers)
            helper.Join();
        failure?.Throw();

        void Guarded()
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
