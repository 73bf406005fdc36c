namespace EuclideanMatching.Experiments;

/// <summary>
/// One solver on one point set. It is plain data, so another process can run it and get the same length.
/// </summary>
/// <param name="Family">The family of the points, such as <c>uniform</c>.</param>
/// <param name="Points">How many there are.</param>
/// <param name="Seed">The seed that they are generated from.</param>
/// <param name="Solver">The solver. With its components and its settings given, no engine's own settings matter.</param>
public sealed record Trial(string Family, int Points, long Seed, SolverChoice Solver)
{
    /// <summary>The points, if they are the user's and not generated.</summary>
    public InputPoints? Input { get; init; }
}
