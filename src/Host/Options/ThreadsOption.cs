using System.CommandLine;

namespace EuclideanMatching.Host;

/// <summary><c>--threads</c>.</summary>
internal sealed class ThreadsOption
{
    private const int MaxThreads = 4096;

    private readonly Option<string> threads = new("--threads")
    {
        HelpName = "N",
        Description = "How many threads to use; by default, one for each core. The result does not depend on it.",
    };

    public ThreadsOption(Command command) => command.Add(threads);

    /// <summary>Null if it was not given.</summary>
    public int? Read(Invocation invocation) => invocation.GetNumber(threads, 1, MaxThreads);
}
