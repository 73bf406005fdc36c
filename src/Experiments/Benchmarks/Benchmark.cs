namespace EuclideanMatching.Experiments;

/// <summary>What one solver achieved on one of the user's inputs.</summary>
public sealed record BenchmarkRow(
    string Input, int Points, Metric Metric, string Solver, double Length, double Gap, double Seconds, bool IsOptimal);

/// <summary>An input that has no rows, and why.</summary>
public sealed record FailedInput(string Input, string Error);

/// <summary>Solvers measured on the user's inputs. Each input that did not fail has one row for each solver.</summary>
public sealed record Benchmark(
    IReadOnlyList<SolverMakeup> Solvers, IReadOnlyList<BenchmarkRow> Rows, IReadOnlyList<FailedInput> Failures)
{
    /// <summary>A shorter time is below what the clock tells apart, and would make ratios infinite.</summary>
    private const double ShortestTime = 1e-7;

    /// <summary>The inputs whose optimum, and so whose gaps, are not proven.</summary>
    public IReadOnlyList<string> Unproven { get; init; } = [];

    public int InputCount => Rows.DistinctBy(row => row.Input).Count();

    /// <summary>Each solver's gaps.</summary>
    public Profile[] GapProfiles() => Profiles(row => row.Gap);

    /// <summary>Each solver's times, as multiples of the fastest solver's on the same input.</summary>
    public Profile[] TimeProfiles()
    {
        var fastest = Rows.GroupBy(row => row.Input).ToDictionary(rows => rows.Key, rows => rows.Min(Time));
        return Profiles(row => Time(row) / fastest[row.Input]);

        static double Time(BenchmarkRow row) => Math.Max(row.Seconds, ShortestTime);
    }

    private Profile[] Profiles(Func<BenchmarkRow, double> measure) =>
        [.. Rows.GroupBy(row => row.Solver).Select(rows => new Profile(rows.Key, [.. rows.Select(measure).Order()]))];
}
