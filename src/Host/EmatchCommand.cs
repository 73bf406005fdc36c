using System.CommandLine;

namespace EuclideanMatching.Host;

/// <summary>One of the program's commands. It reports a failure by throwing: see <see cref="Failures"/>.</summary>
internal abstract class EmatchCommand(string name, string description) : Command(name, description)
{
    /// <summary>Command lines for the end of its help, without the program's name. The simplest comes first.</summary>
    public abstract string[] Examples { get; }

    public abstract ExitCode Run(Invocation invocation);
}
