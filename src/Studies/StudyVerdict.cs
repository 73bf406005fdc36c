namespace EuclideanMatching.Studies;

/// <summary>What <see cref="Study.Verify"/> found.</summary>
public sealed class StudyVerdict
{
    internal StudyVerdict(string reason) => Reason = reason;

    internal StudyVerdict(StudyResult result) => Result = result;

    /// <summary>Why the pairs or their proof are rejected, or null. It names rows by their ids.</summary>
    public string? Reason { get; }

    /// <summary>The pairs, measured afresh, or null if they are rejected.</summary>
    public StudyResult? Result { get; }
}
