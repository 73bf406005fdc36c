namespace EuclideanMatching.Formats;

internal enum CellKind : byte
{
    Empty,
    Text,

    /// <summary>TRUE or FALSE.</summary>
    Truth,

    /// <summary>Stands where a number should: NaN, NA, a spreadsheet's error.</summary>
    NoValue,

    /// <summary>A whole point, such as <c>(59.9, 10.7)</c>.</summary>
    Pair,
    Number,
    Latitude,
    Longitude,
}
