using System.CommandLine;

namespace EuclideanMatching.Host;

/// <summary>The options that choose a solver, or replace its parts.</summary>
internal sealed class PipelineOptions
{
    private readonly Option<string> solver = new("--solver")
    {
        HelpName = "NAME",
        Description = "dyer-frieze (the default: fast, but 5-12% above the optimum on real files, and over 60% on lines and " +
            "rings), exact (the proven optimum, and the default with a rule or a certificate), " +
            "strip, greedy, or one of your settings.",
    };

    private readonly Option<string> partitioner = Replacement("partitioner");
    private readonly Option<string> matcher = Replacement("matcher");
    private readonly Option<string> finisher = Replacement("finisher");

    private readonly Option<string> improver = new("--improver")
    {
        HelpName = "NAME",
        Description = "Shorten the matching with this improver, such as two-swap. " +
            $"'{SolverChoice.NoImprover}' drops the solver's own.",
    };

    private readonly Option<string> pointsPerCell = new("--points-per-cell", "-w")
    {
        HelpName = "N",
        Description = "About how many points a cell holds. More is slower and closer to the optimum. " +
            "By default it follows the input's size.",
    };

    /// <param name="command">The command that takes the options.</param>
    /// <param name="withSolver">False for a command that names its solvers in another way.</param>
    public PipelineOptions(Command command, bool withSolver = true)
    {
        if (withSolver)
            command.Add(solver);
        command.Add(partitioner);
        command.Add(matcher);
        command.Add(finisher);
        command.Add(improver);
        command.Add(pointsPerCell);
    }

    public SolverChoice Read(Invocation invocation) => new()
    {
        Solver = invocation.Get(solver),
        Partitioner = invocation.Get(partitioner),
        Matcher = invocation.Get(matcher),
        Finisher = invocation.Get(finisher),
        Improver = invocation.Get(improver),
        PointsPerCell = invocation.GetNumber(pointsPerCell, least: 1),
    };

    private static Option<string> Replacement(string kind) =>
        new($"--{kind}")
        {
            HelpName = "NAME",
            Description = $"Use this {kind} instead of the solver's. 'ematch list' shows them.",
        };
}
