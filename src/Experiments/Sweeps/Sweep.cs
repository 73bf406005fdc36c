using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;

namespace EuclideanMatching.Experiments;

/// <summary>Which trial of a sweep a row is.</summary>
/// <param name="Points">The size of the point set.</param>
/// <param name="Trial">Which set of that size, or which repeat on an input, from 1.</param>
/// <param name="Solver">The solver's name.</param>
/// <param name="PointsPerCell">The w that is asked for; null for a solver that has none.</param>
/// <param name="Input">The fingerprint of the user's points; null for generated ones.</param>
public readonly record struct TrialKey(int Points, int Trial, string Solver, int? PointsPerCell, string? Input = null);

/// <summary>Everything that decides an experiment's lengths. It is stored as <c>sweep.json</c>, so its names are fixed.</summary>
public sealed record Sweep(string Family, int[] Sizes, int[] PointsPerCell, int Trials, long Seed, SweptSolver[] Solvers)
{
    /// <summary>The family that the paper speaks of.</summary>
    public const string Uniform = "uniform";

    /// <summary>What stands for the family in a sweep of the user's inputs.</summary>
    private const string Files = "files";

    /// <summary>The name under which each point set's optimum is stored.</summary>
    internal const string OptimumName = "optimum";

    /// <summary>The user's inputs, or null if the points are generated. They are not stored: each trial names its own.</summary>
    [JsonIgnore]
    public SweptInput[]? Inputs { get; private init; }

    /// <summary>The keys of the varied settings.</summary>
    [JsonIgnore]
    public string[] VariedKeys => [.. Solvers.SelectMany(solver => solver.Varied?.Keys.ToArray() ?? []).Distinct()];

    /// <summary>Inputs with the same points share their trials.</summary>
    private Dictionary<string, SweptInput> DistinctInputs { get; init; } = [];

    /// <summary>A sweep whose trials are repeats on the user's inputs.</summary>
    public static Sweep Of(SweptInput[] inputs, int[] pointsPerCell, int trials, SweptSolver[] solvers) =>
        new(Files, [], pointsPerCell, trials, 0, solvers)
        {
            Inputs = inputs,
            DistinctInputs = inputs.DistinctBy(input => input.Fingerprint).ToDictionary(input => input.Fingerprint),
        };

    public long CountTrials() =>
        (Sizes.Length + DistinctInputs.Count) * Solvers.Sum(solver => (long)TrialsOf(solver) * Widths(solver).Length);

    /// <summary>
    /// Round by round, so that a spell of load on the machine falls on all settings alike; long trials first in each.
    /// </summary>
    internal IEnumerable<TrialKey> Keys() =>
        from trial in Enumerable.Range(1, Trials)
        from set in PointSets().OrderByDescending(set => set.Size)
        from solver in Solvers
        where trial <= TrialsOf(solver)
        from w in Widths(solver)
        select new TrialKey(set.Size, trial, solver.Name, w, set.Input);

    internal SweptInput InputOf(TrialKey key) => DistinctInputs[key.Input!];

    internal bool HasInput(string fingerprint) => DistinctInputs.ContainsKey(fingerprint);

    internal Trial TrialOf(TrialKey key)
    {
        SweptSolver solver = Solvers.First(solver => solver.Name == key.Solver);
        return new Trial(Family, key.Points, SeedOf(key), new SolverChoice
        {
            Partitioner = solver.Partitioner,
            Matcher = solver.Matcher,
            Finisher = solver.Finisher,
            Improver = solver.Improver ?? SolverChoice.NoImprover,
            Settings = solver.Settings,
            PointsPerCell = key.PointsPerCell,
        })
        { Input = key.Input is null ? null : InputOf(key).Points };
    }

    /// <summary>
    /// All solvers get the same points, and different sizes, trials and sweeps get unrelated ones.
    /// 48 bits survive a spreadsheet. Stored folders rely on this function: it must never change.
    /// </summary>
    internal long SeedOf(TrialKey key) => (long)(BinaryPrimitives.ReadUInt64BigEndian(
        SHA256.HashData(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{Seed} {key.Points} {key.Trial}")))) >> 16);

    public string Describe() =>
        (Inputs is null
            ? $"{Wording.Count(Trials, "set")} of {Family} points for each n of {string.Join(", ", Sizes)}, from seed {Seed}"
            : $"{Wording.Count(Trials, "trial")} on each of {Wording.Count(Inputs.Length, "input")}")
        + (VariedKeys.Length > 0 ? $", varying {string.Join(", ", VariedKeys)}" : "")
        + (Solvers.Any(solver => solver.SweepsW) ? $", with w = {string.Join(", ", PointsPerCell)}." : ".");

    internal int?[] Widths(SweptSolver solver) => solver.SweepsW ? [.. PointsPerCell] : [null];

    private IEnumerable<(int Size, string? Input)> PointSets() => Inputs is null
        ? Sizes.Select(size => (size, (string?)null))
        : DistinctInputs.Values.Select(input => (input.Points.Count, (string?)input.Fingerprint));

    /// <summary>Repeats on an input only steady the times, and the optimum's is not reported.</summary>
    private int TrialsOf(SweptSolver solver) => Inputs is not null && solver.Name == OptimumName ? 1 : Trials;
}
