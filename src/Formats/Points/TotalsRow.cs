using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>A spreadsheet's last row often sums the others, and would pass for a point.</summary>
internal static class TotalsRow
{
    /// <summary>Drops the last row if both its label and its values say that it is a sum or a mean.</summary>
    public static RawTable Drop(RawTable table, ReadJob job)
    {
        int last = table.Count - 1;
        if (table.Ids is null || last < 2)
            return table;
        string label = Encoding.UTF8.GetString(table.Ids[last]);
        bool isLabelled = label.Trim(' ', ':').ToLowerInvariant()
            is "total" or "totals" or "grand total" or "sum" or "summe" or "gesamt" or "average" or "mean";
        if (!isLabelled)
            return table;
        if (Sums(table, divisor: 1) || Sums(table, divisor: last))
        {
            job.Note("The last row sums up the others, and was left out.");
            return table with { Coordinates = table.Coordinates[..^table.Reading!.Axes.Count] };
        }
        job.Note($"The last row is called {Wording.Quote(label)}, but does not sum up the others. It was read as a point.");
        return table;
    }

    private static bool Sums(RawTable table, int divisor)
    {
        int dimensions = table.Reading!.Axes.Count, lastRow = table.Coordinates.Length - dimensions;
        for (int axis = 0; axis < dimensions; axis++)
        {
            double sum = 0;
            for (int at = axis; at < lastRow; at += dimensions)
                sum += table.Coordinates[at] / divisor;
            // A sheet shows its sums rounded.
            if (Math.Abs(sum - table.Coordinates[lastRow + axis]) > 1e-4 * Math.Abs(sum) + 1e-12)
                return false;
        }
        return true;
    }
}
