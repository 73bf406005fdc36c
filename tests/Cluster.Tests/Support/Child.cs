using System.Collections.Concurrent;
using System.Diagnostics;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>A process that runs beside a test, and no longer than it.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = new();
    private readonly Thread[] readers;

    public Child(Process process)
    {
        (this.process, Id) = (process, process.Id);
        readers = [StartReading(process.StandardOutput), StartReading(process.StandardError)];
    }

    public int Id { get; }

    /// <summary>All that it has printed so far.</summary>
    public string Text => string.Join('\n', lines);

    private bool HasEnded => Array.TrueForAll(readers, reader => !reader.IsAlive);

    /// <summary>Waits for something that needs the process, and fails with its output if it ends first.</summary>
    public void RunsUntil(Func<bool> condition) => Assert.True(EndsOr(condition), $"It never came to that:\n{Text}");

    public void Prints(string text) => Assert.True(EndsOrPrints(text), $"It never printed '{text}':\n{Text}");

    /// <summary>True if it has printed the text.</summary>
    public bool EndsOrPrints(string text) => EndsOr(() => Text.Contains(text, StringComparison.Ordinal));

    public void Exits(int status)
    {
        Assert.True(EndsOr(() => HasEnded), $"It did not end:\n{Text}");
        Assert.True(Workbench.StatusOf(process) == status, $"It ended with {process.ExitCode}, not {status}:\n{Text}");
    }

    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {Id}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        Array.ForEach(readers, reader => reader.Join());
        process.Dispose();
    }

    private bool EndsOr(Func<bool> condition)
    {
        var clock = Stopwatch.StartNew();
        while (!HasEnded && !condition() && clock.Elapsed < Workbench.Patience)
            Thread.Sleep(20);
        return condition();
    }

    private Thread StartReading(StreamReader stream)
    {
        var reader = new Thread(Read) { IsBackground = true };
        reader.Start();
        return reader;

        void Read()
        {
            while (stream.ReadLine() is string line)
                lines.Enqueue(line);
        }
    }
}
