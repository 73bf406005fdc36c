namespace EuclideanMatching;

/// <summary>An entry of <c>Matching:Solvers</c>: a name for a choice of components.</summary>
/// <param name="Name">The solver's name.</param>
/// <param name="Partitioner">The name of its <see cref="ICellPartitioner"/>.</param>
/// <param name="Matcher">The name of its <see cref="IExactMatcher"/>.</param>
/// <param name="Finisher">The name of its <see cref="IFinisher"/>.</param>
public sealed record SolverDefinition(string Name, string Partitioner, string Matcher, string Finisher)
{
    /// <summary>The name of its <see cref="IImprover"/>, or null if it has none.</summary>
    public string? Improver { get; init; }
}
