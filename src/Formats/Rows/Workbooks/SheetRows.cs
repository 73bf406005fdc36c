using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace EuclideanMatching.Formats;

/// <summary>The rows of the workbook's present sheet, with the values that Excel last computed.</summary>
internal sealed class SheetRows(IExcelDataReader sheet, ReadJob job) : IRowSource
{
    /// <summary>Empty cells cost time too, and one stray cell in the far corner makes billions of them.</summary>
    private const long MostCells = 500_000_000;

    private readonly TextBuffer number = new();

    public bool Next(Row row)
    {
        try
        {
            return ReadRow(row);
        }
        catch (Exception error) when (WorkbookReader.IsDamage(error))
        {
            throw WorkbookReader.Damaged(error, job);
        }
    }

    private bool ReadRow(Row row)
    {
        if ((long)sheet.RowCount * Math.Max(sheet.FieldCount, 16) > MostCells)
        {
            throw job.Error(
                $"the sheet spans {sheet.RowCount} rows and {sheet.FieldCount} columns, past the limit of {MostCells} cells. "
                + "Delete the stray cells.");
        }
        while (sheet.Read())
        {
            job.Options.CancellationToken.ThrowIfCancellationRequested();
            row.Reset(sheet.Depth + 1);
            for (int column = 0; column < sheet.FieldCount; column++)
            {
                if (sheet.GetValue(column) is double value)
                    SetNumber(row, column, value);
                else if (TextOf(column) is { } text && !string.IsNullOrWhiteSpace(text))
                    row.Set(column, Encoding.UTF8.GetBytes(text.Trim(' ')), isStoredNumber: false);
            }
            row.IsComment = row.Count == 1 && row[0].StartsWith("# "u8);
            if (!row.IsBlank)
                return true;
        }
        return false;
    }

    /// <summary>A format such as 00000 shows 501 as 00501, and that is the id its owner knows.</summary>
    private void SetNumber(Row row, int column, double value)
    {
        number.Clear();
        if (double.IsInteger(value) && sheet.GetNumberFormatString(column) is { Length: > 1 } format
            && !format.AsSpan().ContainsAnyExcept('0'))
            number.Add(Encoding.UTF8.GetBytes(value.ToString(format, CultureInfo.InvariantCulture)));
        else
            number.AddNumber(value);
        row.Set(column, number.Written, isStoredNumber: true);
    }

    private string? TextOf(int column) => sheet.GetValue(column) switch
    {
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture),
    };
}
