using System.Diagnostics;
using System.Runtime;

namespace EuclideanMatching.Experiments;

/// <summary>The runtime compiles hot code again, better, in several steps. A timing should not start before it is done.</summary>
internal static class Timing
{
    /// <summary>Well over the 0.1 s that the runtime waits before each step.</summary>
    private static readonly TimeSpan Calm = TimeSpan.FromSeconds(0.25);

    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(3);

    /// <summary>Repeats the work until nothing has been compiled for a quarter of a second, or 3 s have passed.</summary>
    public static void WarmUp(Action work)
    {
        long start = Stopwatch.GetTimestamp(), lastCompiled = start, methods = -1;
        do
        {
            work();
            if (JitInfo.GetCompiledMethodCount() is long count && count != methods)
                (methods, lastCompiled) = (count, Stopwatch.GetTimestamp());
        }
        while (Stopwatch.GetElapsedTime(lastCompiled) < Calm && Stopwatch.GetElapsedTime(start) < Limit);
    }
}
