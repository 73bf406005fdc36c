using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>The cells of one column as UTF-8, end to end, so that a cell costs no string.</summary>
internal sealed class CellColumn
{
    private readonly TextBuffer text = new();
    private int[] ends = new int[16];
    private bool[] storedNumbers = new bool[16];
    private Dictionary<int, SheetCell>? sheetCells;

    public int Count { get; private set; }

    public bool IsAscii => Ascii.IsValid(text.Written) && (sheetCells is null || !sheetCells.Values.Any(HasWideText));

    public ReadOnlySpan<byte> this[int row] => text.Written[(row == 0 ? 0 : ends[row - 1])..ends[row]];

    public string Text(int row) => Encoding.UTF8.GetString(this[row]);

    public bool IsStoredNumber(int row) => storedNumbers[row];

    public SheetCell? InSheet(int row) => sheetCells?.GetValueOrDefault(row);

    public void Add(ReadOnlySpan<byte> cell, bool isStoredNumber = false)
    {
        if (Count == ends.Length)
        {
            Array.Resize(ref ends, 2 * Count);
            Array.Resize(ref storedNumbers, 2 * Count);
        }
        storedNumbers[Count] = isStoredNumber;
        ends[Count++] = text.Add(cell).Length;
    }

    /// <summary>Notes what the sheet holds in the last cell.</summary>
    public void Keep(SheetCell cell) => (sheetCells ??= [])[Count - 1] = cell;

    private static bool HasWideText(SheetCell cell) => cell.Value is string spaced && !Ascii.IsValid(spaced);
}
