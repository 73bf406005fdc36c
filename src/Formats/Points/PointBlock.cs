namespace EuclideanMatching.Formats;

/// <summary>
/// The points of a run of rows. Its lines are counted from its own start, as the blocks before it may be unfinished.
/// </summary>
internal sealed class PointBlock
{
    public required double[] Coordinates { get; init; }

    public IdBlock Ids { get; init; } = IdBlock.Empty;

    public IdBlock SpareIds { get; init; } = IdBlock.Empty;

    /// <summary>One block for each of the <see cref="LabelColumns"/>.</summary>
    public LabelBlock[] Labels { get; init; } = [];

    public RowPositions Positions { get; init; } = new();

    /// <summary>How many lines lie between its start and the next block's.</summary>
    public long Lines { get; init; }

    /// <summary>The first few invalid rows.</summary>
    public List<RowFault> Faults { get; init; } = [];

    public long InvalidRows { get; init; }

    /// <summary>How many of the invalid rows lack no value, but hold a wrong one.</summary>
    public long MalformedRows { get; init; }

    /// <summary>How many of those are <see cref="FaultKind.Swapped"/>.</summary>
    public long SwappedRows { get; init; }

    /// <summary>How many of its points start with a comment sign.</summary>
    public int LookLikeComments { get; init; }

    /// <summary>How many of its comments would make a point.</summary>
    public int LookLikePoints { get; init; }

    /// <summary>A block whose first row rules out reading on.</summary>
    public static PointBlock Unreadable(string fault) =>
        new() { Coordinates = [], Faults = [new RowFault(1, $": {fault}", IsFatal: true)] };
}

/// <summary>
/// An invalid row. <paramref name="Text"/> goes on from the place, and <paramref name="IsFatal"/> rules out skipping it.
/// </summary>
internal sealed record RowFault(long Line, string Text, bool HasAdvice = false, bool IsFatal = false)
{
    public FaultKind Kind { get; init; }
}

internal enum FaultKind
{
    Malformed,
    Missing,

    /// <summary>The latitude is beyond 90°, but it and the longitude would do for each other.</summary>
    Swapped,
}
