namespace EuclideanMatching.Host;

/// <summary>What <see cref="StudyOptions"/> say, before there is a table. Columns are as they were typed.</summary>
internal sealed class StatedStudy
{
    public (string First, string Second)? Arms { get; init; }

    public ulong? Seed { get; init; }

    public required string[] Ignore { get; init; }

    public required string[] Categories { get; init; }

    public required string[] Rank { get; init; }

    public required ColumnWeight[] Weights { get; init; }

    public bool Impute { get; init; }

    /// <summary>The first option given that makes no sense for coordinates, or null.</summary>
    public string? CovariateFlag => Categories.Length > 0 ? "--categories"
        : Rank.Length > 0 ? "--rank"
        : Weights.Length > 0 ? "--weights"
        : Impute ? "--impute" : null;
}

internal sealed record ColumnWeight(string Column, double Weight);
