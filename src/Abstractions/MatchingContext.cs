namespace EuclideanMatching;

/// <summary>What a component may know of the run that calls it.</summary>
public sealed record MatchingContext
{
    /// <summary>Long work should look at this at least a few times a second.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>How many threads this call may keep busy. The result must not depend on it.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Takes the share of this call's work that is done, from 0 to 1, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Whether a <see cref="Matching.Certificate"/> would be used. It is when one call covers the whole input.</summary>
    public bool WantsCertificate { get; init; }

    /// <summary>The solver's matcher, for a finisher that wants it. The pipeline sets it for every finisher.</summary>
    public IExactMatcher? Matcher { get; init; }

    /// <summary>The rules that an <see cref="IImprover"/> must keep. The pipeline sets them for no other component.</summary>
    public PairingRules Rules { get; init; } = PairingRules.None;
}
