using System.CommandLine;
using EuclideanMatching.Experiments;
using EuclideanMatching.Formats;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Host;

/// <summary>The options that describe a sweep.</summary>
internal sealed class SweepOptions
{
    private const int DefaultTrials = 50;
    private const int MaxTrials = 10_000_000;
    private static readonly int[] DefaultSizes = [1024, 4096, 16384, 65536];
    private static readonly int[] DefaultPointsPerCell = [16, 64, 256, 1024];

    private readonly ListOption sizes = new("--sizes")
    {
        AllowMultipleArgumentsPerToken = true,
        Description = $"The numbers of points, n; by default {string.Join(',', DefaultSizes)}.",
    };

    private readonly ListOption pointsPerCell = new("--points-per-cell", "-w")
    {
        AllowMultipleArgumentsPerToken = true,
        Description = $"The values of w, for each solver that has one; by default {string.Join(',', DefaultPointsPerCell)}.",
    };

    private readonly ListOption solvers = new("--solvers")
    {
        AllowMultipleArgumentsPerToken = true,
        Description = "The solvers; by default dyer-frieze. The optimum is always found as well.",
    };

    private readonly Option<string> trials = new("--trials")
    {
        HelpName = "N",
        Description = $"Point sets of each size; by default {DefaultTrials}.",
    };
    private readonly Option<string> seed = new("--seed") { HelpName = "S", Description = "A whole number; by default 1." };

    private readonly Option<string> family = new("--family")
    {
        HelpName = "NAME",
        Description = "The kind of points, as for 'ematch generate'. Only the default, uniform, gets verdicts.",
    };

    public SweepOptions(Command command)
    {
        foreach (Option option in new Option[] { sizes, pointsPerCell, solvers, trials, seed, family })
            command.Add(option);
    }

    public Sweep Read(Invocation invocation, MatchingEngine engine)
    {
        string familyName = invocation.Get(family) ?? Sweep.Uniform;
        // An empty set costs nothing, and an unknown family is refused before the folder is made.
        PointFamilies.Generate(familyName, 0, 0);
        Solver[] chosen = [.. (solvers.Read(invocation) ?? ["dyer-frieze"]).Select(engine.GetSolver)];
        var sweep = new Sweep(
            familyName,
            sizes.ReadNumbers(invocation, 2, new ReadLimits().MaxPoints) ?? DefaultSizes,
            pointsPerCell.ReadNumbers(invocation, 1, int.MaxValue) ?? DefaultPointsPerCell,
            invocation.GetNumber(trials, 1, MaxTrials) ?? DefaultTrials,
            Invocation.ParseNumber(seed.Name, invocation.Get(seed) ?? "1", long.MinValue, long.MaxValue),
            SweptSolver.List(chosen, engine.GetSolver(Optimum.Choice)));
        return sweep.CountTrials() <= MaxTrials
            ? sweep
            : throw new UsageException(
                $"This sweep has {sweep.CountTrials():N0} trials; the limit is {MaxTrials:N0}. Lower --trials.");
    }
}
