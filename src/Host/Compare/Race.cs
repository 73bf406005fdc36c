using System.Diagnostics;

namespace EuclideanMatching.Host;

/// <summary>Times solvers on one input, so that their order does not matter.</summary>
internal sealed class Race(PointSet points, int? threads, ICellRunner? cellRunner, CancellationToken cancellation)
{
    private const int MaxRuns = 40;
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(0.25);

    /// <summary>Each solver's fastest run. Solvers share code, so all of them warm up before any is timed.</summary>
    public MatchingResult[] Run(IReadOnlyList<Solver> solvers)
    {
        // One run is enough: with tiered compilation off, the program compiles a method only once.
        foreach (Solver solver in solvers)
            Once(solver, $"warming up {solver.Definition.Name}");
        return [.. solvers.Select(Fastest)];
    }

    public MatchingResult Once(Solver solver, string label)
    {
        using ProgressBar? bar = ProgressBar.Start(label);
        var options = new SolveOptions { Threads = threads, Progress = bar, CellRunner = cellRunner };
        return solver.Solve(points, options, cancellation);
    }

    private MatchingResult Fastest(Solver solver)
    {
        // One solver must not pay for another's garbage.
        GC.Collect();
        string label = $"timing {solver.Definition.Name}";
        long start = Stopwatch.GetTimestamp();
        MatchingResult fastest = Once(solver, label);
        for (int runs = 1; runs < MaxRuns && Stopwatch.GetElapsedTime(start) < Budget; runs++)
        {
            MatchingResult result = Once(solver, label);
            fastest = result.Elapsed < fastest.Elapsed ? result : fastest;
        }
        return fastest;
    }
}
