using System.Diagnostics;

namespace EuclideanMatching.Host;

/// <summary>Times solvers on one input, so that their order does not matter.</summary>
internal static class Race
{
    private const int MaxRuns = 40;
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(0.25);

    /// <summary>Each solver's fastest run, and the optimum. Solvers share code, so all warm up before any is timed.</summary>
    public static (MatchingResult[] Results, MatchingResult Optimum) Run(SolvingRun run)
    {
        // One run is enough: with tiered compilation off, the program compiles a method only once.
        foreach (Solver solver in run.Solvers)
            run.Solve(solver, $"warming up {solver.Definition.Name}");
        MatchingResult[] results = [.. run.Solvers.Select(solver => Fastest(run, solver))];
        return (results, results.FirstOrDefault(result => result.IsOptimal)
            ?? run.Solve(run.Engine.GetSolver(Optimum.Choice), "finding the optimum"));
    }

    private static MatchingResult Fastest(SolvingRun run, Solver solver)
    {
        // One solver must not pay for another's garbage.
        GC.Collect();
        string label = $"timing {solver.Definition.Name}";
        long start = Stopwatch.GetTimestamp();
        MatchingResult fastest = run.Solve(solver, label);
        for (int runs = 1; runs < MaxRuns && Stopwatch.GetElapsedTime(start) < Budget; runs++)
        {
            MatchingResult result = run.Solve(solver, label);
            fastest = result.Elapsed < fastest.Elapsed ? result : fastest;
        }
        return fastest;
    }
}
