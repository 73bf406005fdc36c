namespace EuclideanMatching;

/// <summary>A configured solver with some of its parts replaced. What is null stays as configured.</summary>
public sealed record SolverChoice
{
    /// <summary>The <see cref="Improver"/> that stands for none.</summary>
    public const string NoImprover = "none";

    /// <summary>The name of a solver in <c>Matching:Solvers</c>.</summary>
    public string? Solver { get; init; }

    /// <summary>The name of a partitioner to use instead of the solver's.</summary>
    public string? Partitioner { get; init; }

    /// <summary>The name of a matcher to use instead of the solver's.</summary>
    public string? Matcher { get; init; }

    /// <summary>The name of a finisher to use instead of the solver's.</summary>
    public string? Finisher { get; init; }

    /// <summary>The name of an improver to use instead of the solver's, or <see cref="NoImprover"/>.</summary>
    public string? Improver { get; init; }

    /// <summary>The paper's w: the partitioner's <c>PointsPerCell</c> setting. A partitioner that has none ignores it.</summary>
    public int? PointsPerCell { get; init; }

    /// <summary>
    /// Takes the place of all of <c>Matching:Components</c>, and of the solver's own settings.
    /// The keys are like <c>serpentine-grid:PointsPerCell</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Settings { get; init; }
}
