namespace EuclideanMatching.Cluster;

/// <summary>The work of one batch. It says all that decides the result, so any worker may do it, any number of times.</summary>
[GenerateSerializer, Immutable, Alias("ematch.order")]
internal abstract record BatchRequest
{
    /// <summary>How many coordinates come with it.</summary>
    public virtual int CoordinateCount => 0;
}

/// <summary>Cells to match, whose coordinates come one cell after another.</summary>
[GenerateSerializer, Immutable, Alias("ematch.cells")]
internal sealed record CellBatchRequest(
    string Matcher, Dictionary<string, string> Settings, int Dimensions, bool OnSphere, int[] Sizes) : BatchRequest
{
    public override int CoordinateCount => checked(Sizes.Sum() * Dimensions);
}

/// <summary>One trial. The worker generates its points, unless they come with it.</summary>
[GenerateSerializer, Immutable, Alias("ematch.trial")]
internal sealed record TrialBatchRequest(
    string Family, int Points, long Seed,
    string Partitioner, string Matcher, string Finisher, string? Improver, Dictionary<string, string> Settings,
    int? InputDimensions = null, bool OnSphere = false) : BatchRequest
{
    public override int CoordinateCount => checked(Points * (InputDimensions ?? 0));
}
