namespace EuclideanMatching.Experiments;

/// <summary>What the data says of a claim.</summary>
public enum Outcome
{
    /// <summary>An interval reaches both sides, or the sweep is too small to tell.</summary>
    Undecided,

    /// <summary>Every interval is wholly on the claim's side.</summary>
    Supported,

    /// <summary>An interval is wholly on the wrong side.</summary>
    Refuted,
}

/// <summary>A claim of the paper, judged by the measurements.</summary>
/// <param name="Name">A short name for scripts, such as <c>excess-bound</c>.</param>
/// <param name="Claim">The claim.</param>
/// <param name="Rule">How it is judged.</param>
public sealed record Verdict(string Name, string Claim, string Rule)
{
    /// <summary>The solver that was judged; null for a claim about the optimum.</summary>
    public string? Solver { get; init; }

    /// <summary>What the data says.</summary>
    public Outcome Outcome { get; init; }

    /// <summary>The outcome as a word.</summary>
    public string OutcomeName => Outcome.ToString().ToLowerInvariant();

    /// <summary>The figures behind the outcome, or what the sweep lacks.</summary>
    public string Evidence { get; init; } = "";

    internal Verdict Needs(string what) => this with { Evidence = $"The sweep needs {what}." };

    internal Verdict Decide(bool supported, bool refuted, string evidence) => this with
    {
        Outcome = refuted ? Outcome.Refuted : supported ? Outcome.Supported : Outcome.Undecided,
        Evidence = evidence,
    };
}
