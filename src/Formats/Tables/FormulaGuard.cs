using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>The leading <c>'</c> that keeps a spreadsheet from running a cell of delimited text.</summary>
internal static class FormulaGuard
{
    /// <summary>A negative number is no formula, however it is typed: -1,5 or -$30 or -40°42'.</summary>
    public static bool IsNeeded(ReadOnlySpan<byte> cell)
    {
        while (cell is [(byte)' ', _, ..])
            cell = cell[1..];
        return !cell.IsEmpty && (char)cell[0] switch
        {
            '=' or '@' or '\t' or '\r' or '\n' => true,
            '+' => !IsPlain(cell),
            '-' => !IsPlain(cell) && !IsTyped(Encoding.UTF8.GetString(cell)),
            _ => false,
        };
    }

    public static ReadOnlySpan<byte> Remove(ReadOnlySpan<byte> cell) =>
        cell is [(byte)'\'', ..] && IsNeeded(cell[1..]) ? cell[1..] : cell;

    private static bool IsPlain(ReadOnlySpan<byte> cell) =>
        PlainNumber.TryParse(cell, (byte)'.', out _) || PlainNumber.TryParse(cell, (byte)',', out _);

    private static bool IsTyped(string text) => TypedNumber.Parse(text).IsNumber
        || text.Contains('°') && TypedDegrees.TryParse(text, out _)
        || text.All("0123456789.,; -".Contains) && TypedPair.Parse(text) is { IsClear: true };
}
