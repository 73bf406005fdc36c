namespace EuclideanMatching.Cluster;

/// <summary>How a batch ended.</summary>
[GenerateSerializer, Immutable, Alias("ematch.outcome")]
internal abstract record BatchResult;

/// <summary>Each point's mate within its cell, one cell after another.</summary>
[GenerateSerializer, Immutable, Alias("ematch.mates")]
internal sealed record CellBatchResult(int[] Mates, bool HasMore = false) : BatchResult;

[GenerateSerializer, Immutable, Alias("ematch.measures")]
internal sealed record TrialBatchResult(
    double Length, bool IsOptimal, int Cells, int Leftovers, double MeanCubedCellSize, double Seconds,
    string? Refusal = null) : BatchResult;

/// <summary>The work itself failed, as it would on any worker.</summary>
/// <param name="Message">What a local run would have said.</param>
/// <param name="IsBadInput">Whether the points or the settings are at fault, rather than a component.</param>
[GenerateSerializer, Immutable, Alias("ematch.failure")]
internal sealed record FailedBatchResult(string Message, bool IsBadInput) : BatchResult;
