namespace EuclideanMatching.Formats;

internal enum OutputKind
{
    Text,
    Number,
    Truth,
    Date,
}

/// <summary>A cell with a type, for the formats that have types.</summary>
/// <param name="Kind">The type. Text has no other fields.</param>
/// <param name="Value">The number; 1 or 0 for a truth; or for a date, the days as Excel counts them.</param>
/// <param name="Format">The number format with which a sheet shows it as it was, or null for the general one.</param>
internal readonly record struct OutputCell(OutputKind Kind, double Value = 0, string? Format = null);
