namespace EuclideanMatching.Formats;

/// <summary>A cell of which its text tells too little: a date, a truth, a formatted number, or text with spaces around.</summary>
/// <param name="Column">Its column, from 0.</param>
/// <param name="Value">The value as the workbook stores it.</param>
/// <param name="Format">Its number format, or null for the general one.</param>
internal sealed record SheetCell(int Column, object Value, string? Format);
