using System.CommandLine;

namespace EuclideanMatching.Host;

/// <summary>The options of every command that solves the points of a file. <see cref="SolvingRun"/> acts on them.</summary>
/// <param name="command">The command that takes the options.</param>
/// <param name="withSolver">False for a command that names its solvers in another way.</param>
/// <param name="withFile">False for a command that has an <see cref="InputList"/>.</param>
internal sealed class SolvingOptions(Command command, bool withSolver = true, bool withFile = true)
{
    public bool HasFile { get; } = withFile;

    public PipelineOptions Pipeline { get; } = new(command, withSolver);

    public RuleOptions Rules { get; } = new(command);

    public ThreadsOption Threads { get; } = new(command);

    public ClusterOption Cluster { get; } = new(command);

    public InputOptions Input { get; } = new(command, withFile);

    public ConfigurationOptions Configuration { get; } = new(command);
}
