namespace EuclideanMatching.Formats;

/// <summary>The sizes past which an input is refused. They lie well above real use.</summary>
public sealed record ReadLimits
{
    /// <summary>The most points in one input.</summary>
    public int MaxPoints { get; init; } = 200_000_000;

    /// <summary>The most coordinates of one point.</summary>
    public int MaxDimensions { get; init; } = 4096;

    /// <summary>The most bytes in one row of text, or in one record of JSON.</summary>
    public int MaxLineBytes { get; init; } = 4 << 20;

    /// <summary>The deepest nesting of JSON arrays and objects.</summary>
    public int MaxJsonDepth { get; init; } = 64;

    /// <summary>The most bytes that a gzip file or a workbook may unpack to.</summary>
    public long MaxUnpackedBytes { get; init; } = 16L << 30;
}
