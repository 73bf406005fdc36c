namespace EuclideanMatching.Formats;

/// <summary>One thing that the reader decided about a table, and why.</summary>
public sealed class ReadChoice
{
    internal ReadChoice(OptionHint hint, string reason) => (Hint, Reason) = (hint, reason);

    /// <summary>The choice, as the option that would make it.</summary>
    public OptionHint Hint { get; }

    /// <summary>Why it was made, in a few words.</summary>
    public string Reason { get; }
}
