using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace EuclideanMatching.Experiments;

/// <summary>Which trial of a sweep a row is.</summary>
/// <param name="Points">The size of the point set.</param>
/// <param name="Trial">Which set of that size, from 1.</param>
/// <param name="Solver">The solver's name.</param>
/// <param name="PointsPerCell">The w that is asked for; null for a solver that has none.</param>
public readonly record struct TrialKey(int Points, int Trial, string Solver, int? PointsPerCell);

/// <summary>Everything that decides an experiment's lengths. It is stored as <c>sweep.json</c>, so its names are fixed.</summary>
public sealed record Sweep(string Family, int[] Sizes, int[] PointsPerCell, int Trials, long Seed, SweptSolver[] Solvers)
{
    /// <summary>The family that the paper speaks of.</summary>
    public const string Uniform = "uniform";

    /// <summary>The name under which each point set's optimum is stored.</summary>
    internal const string OptimumName = "optimum";

    public long CountTrials() => (long)Trials * Sizes.Length * Solvers.Sum(solver => Widths(solver).Length);

    /// <summary>
    /// Round by round, so that a spell of load on the machine falls on all settings alike; long trials first in each.
    /// </summary>
    internal IEnumerable<TrialKey> Keys() =>
        from trial in Enumerable.Range(1, Trials)
        from size in Sizes.OrderDescending()
        from solver in Solvers
        from w in Widths(solver)
        select new TrialKey(size, trial, solver.Name, w);

    internal Trial TrialOf(TrialKey key)
    {
        SweptSolver solver = Solvers.First(solver => solver.Name == key.Solver);
        return new Trial(Family, key.Points, SeedOf(key), new SolverChoice
        {
            Partitioner = solver.Partitioner,
            Matcher = solver.Matcher,
            Finisher = solver.Finisher,
            Settings = solver.Settings,
            PointsPerCell = key.PointsPerCell,
        });
    }

    /// <summary>
    /// All solvers get the same points, and different sizes, trials and sweeps get unrelated ones.
    /// 48 bits survive a spreadsheet. Stored folders rely on this function: it must never change.
    /// </summary>
    internal long SeedOf(TrialKey key) => (long)(BinaryPrimitives.ReadUInt64BigEndian(
        SHA256.HashData(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{Seed} {key.Points} {key.Trial}")))) >> 16);

    public string Describe() =>
        $"{Wording.Count(Trials, "set")} of {Family} points for each n of {string.Join(", ", Sizes)}, from seed {Seed}"
        + (Solvers.Any(solver => solver.SweepsW) ? $", with w = {string.Join(", ", PointsPerCell)}." : ".");

    private int?[] Widths(SweptSolver solver) => solver.SweepsW ? [.. PointsPerCell] : [null];
}
