namespace EuclideanMatching.Cluster;

/// <summary>How a batch ended.</summary>
[GenerateSerializer, Immutable, Alias("ematch.outcome")]
internal abstract record Outcome;

/// <summary>Each point's mate within its cell, one cell after another.</summary>
[GenerateSerializer, Immutable, Alias("ematch.mates")]
internal sealed record CellOutcome(int[] Mates, bool HasMore = false) : Outcome;

[GenerateSerializer, Immutable, Alias("ematch.measures")]
internal sealed record TrialOutcome(
    double Length, bool IsOptimal, int Cells, int Leftovers, double MeanCubedCellSize, double Seconds) : Outcome;

/// <summary>The work itself failed, as it would on any worker.</summary>
/// <param name="Message">What a local run would have said.</param>
/// <param name="IsBadInput">Whether the points or the settings are at fault, rather than a component.</param>
[GenerateSerializer, Immutable, Alias("ematch.failure")]
internal sealed record FailedOutcome(string Message, bool IsBadInput) : Outcome;
