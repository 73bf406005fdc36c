namespace EuclideanMatching.Solvers;

/// <summary>What <see cref="GraphMatcher"/> seeks, and how it runs.</summary>
public sealed record GraphOptions
{
    /// <summary>The default is the most pairs at the least cost.</summary>
    public GraphObjective Objective { get; init; }

    /// <summary>Only for a least cost. They number the vertices by their place, and take a cost for a distance.</summary>
    public PairingRules Rules { get; init; } = PairingRules.None;

    /// <summary>
    /// How many threads to keep busy, which never changes the pairs. The default is one for each core, but only the caller's
    /// if the costs come from a function.
    /// </summary>
    public int? Threads { get; init; }

    /// <summary>
    /// Takes the share of the work that is done, from 0 to 1. It falls back if the solve is repeated at another scale.
    /// </summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work.</summary>
    public CancellationToken CancellationToken { get; init; }
}
