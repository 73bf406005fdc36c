namespace EuclideanMatching;

/// <summary>How one run is carried out. None of it changes the pairs.</summary>
public sealed record SolveOptions
{
    /// <summary>How many threads to keep busy. The default is <c>Matching:Threads</c>, or else one for each core.</summary>
    public int? Threads { get; init; }

    /// <summary>
    /// Takes the share of the work that is done, rising from 0 to 1. It is called from any thread, one at a time.
    /// If it throws, the run ends with that exception.
    /// </summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>
    /// Fail unless the result has a <see cref="Matching.Certificate"/>. A heuristic solver fails before it starts.
    /// </summary>
    public bool RequireCertificate { get; init; }

    /// <summary>
    /// Matches the cells somewhere else than on this process's threads. A single cell, and an exact solver's strata, stay here.
    /// </summary>
    public ICellRunner? CellRunner { get; init; }
}
