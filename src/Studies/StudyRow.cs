namespace EuclideanMatching.Studies;

/// <summary>What became of one row.</summary>
public sealed class StudyRow
{
    internal StudyRow()
    {
    }

    /// <summary>The pair's number, from 1 in the order of first rows. Null if the row is unpaired.</summary>
    public int? Pair { get; internal init; }

    /// <summary>The other row of the pair, from 0.</summary>
    public int? Partner { get; internal init; }

    /// <summary>The distance to the partner.</summary>
    public double? Distance { get; internal init; }

    /// <summary>The row's arm, if it is paired and arms were assigned.</summary>
    public string? Arm { get; internal init; }

    /// <summary>Why the row is unpaired, or null.</summary>
    public string? Note { get; internal init; }
}
