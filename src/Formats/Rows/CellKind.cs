namespace EuclideanMatching.Formats;

internal enum CellKind : byte
{
    Empty,
    Text,

    /// <summary>Stands where a number should: NaN, NA, a spreadsheet's error.</summary>
    NoValue,
    Number,
    Latitude,
    Longitude,
}
