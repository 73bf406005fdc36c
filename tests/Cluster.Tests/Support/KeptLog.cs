using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>Keeps all that is logged, as <c>--verbose</c> would print it.</summary>
internal sealed class KeptLog : LibraryLog
{
    private readonly ConcurrentQueue<string> lines = new();

    public string Text => string.Join('\n', lines);

    public override bool IsEnabled(LogLevel logLevel) => true;

    public void Gets(string text) =>
        Assert.True(SpinWait.SpinUntil(() => Text.Contains(text), Workbench.Patience), $"'{text}' was never logged:\n{Text}");

    protected override void Take(string text, Exception? exception) => lines.Enqueue($"{text} {exception}");
}
