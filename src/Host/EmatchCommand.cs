using System.CommandLine;

namespace EuclideanMatching.Host;

/// <summary>One of the program's commands. It reports a failure by throwing: see <see cref="CommandRunner"/>.</summary>
internal abstract class EmatchCommand(string name, string description) : Command(name, description)
{
    public abstract ExitCode Run(Invocation invocation);
}
