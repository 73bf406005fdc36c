using System.Diagnostics;

namespace EuclideanMatching.Host;

/// <summary>A bar on standard error, if that is a terminal and the work takes long. Disposing of it erases it.</summary>
internal sealed class ProgressBar : IProgress<double>, IDisposable
{
    private const int DelayMilliseconds = 400;
    private const int RedrawMilliseconds = 100;
    private const int MaxWidth = 30;

    private readonly string label;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private double done;

    private ProgressBar(string label)
    {
        this.label = SafeText.Of(label);
        painter = new Thread(Paint) { IsBackground = true };
        painter.Start();
    }

    /// <summary>Null if standard error is no terminal, so that nobody spends time on reports.</summary>
    public static ProgressBar? Start(string label) => Console.IsErrorRedirected ? null : new ProgressBar(label);

    public void Report(double value) => Volatile.Write(ref done, Math.Clamp(value, 0, 1));

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
    }

    private void Paint()
    {
        for (int wait = DelayMilliseconds; !finished.Wait(wait); wait = RedrawMilliseconds)
        {
            double share = Volatile.Read(ref done);
            string figures = $"{Math.Floor(100 * share),3}% {clock.Elapsed.TotalSeconds:F1} s";
            // A line that wraps could not be drawn over.
            int room = (Console.WindowWidth > 0 ? Console.WindowWidth : 80) - 1;
            int width = Math.Clamp(room - label.Length - figures.Length - 4, 0, MaxWidth);
            string line = $"{label} [{new string('#', (int)(share * width)).PadRight(width, '-')}] {figures}";
            Messages.ShowStatus(line[..Math.Min(line.Length, room)]);
        }
        Messages.ShowStatus("");
    }
}
