namespace EuclideanMatching.Formats;

/// <summary>
/// Finds the rows that sum up others, which would pass for points. One is left out if both its label and its values say so.
/// Values are looked at first, as they are cheaper to rule out than words.
/// </summary>
internal sealed class Totals(RawTable table)
{
    /// <summary>A longer table is searched only if it ends in a total, and only for totals below their rows.</summary>
    private const int MostRowsOfReport = 20_000;

    private const int MostGroupsInSum = 256, LastRowsOfSummary = 4;

    /// <summary>A sheet shows its values rounded.</summary>
    private const double Rounding = 5e-3, Exact = 1e-9;

    private readonly double[] values = table.Coordinates;
    private readonly int dimensions = table.Reading!.Axes.Count, count = table.Count;
    private readonly bool arePlaces = table.Reading.Axes.AreDegrees;
    private readonly HashSet<int> labelled = [];
    private int unlabelled = -1;

    public static RawTable Drop(RawTable table, ReadJob job)
    {
        if (table.Count < 3 || table.Count > MostRowsOfReport && !EndsInTotal(table))
            return table;
        var totals = new Totals(table);
        totals.Scan(0, 1);
        if (totals.labelled.Count == 0 && table.Count <= MostRowsOfReport)
            totals.Scan(table.Count - 1, -1);
        totals.Tell(job);
        return totals.labelled.Count == 0 ? table : table.Without(totals.labelled);
    }

    private static bool EndsInTotal(RawTable table)
    {
        for (int point = table.Count - LastRowsOfSummary; table.Ids is not null && point < table.Count; point++)
        {
            if (TotalWords.NamesSum(table.Label(point)) || TotalWords.NamesMean(table.Label(point)))
                return true;
        }
        return false;
    }

    /// <summary>Goes down the table for totals below their rows, or up for those above.</summary>
    private void Scan(int start, int step)
    {
        double[] sums = new double[dimensions];
        List<Mark> marks = [new Mark(0, new double[dimensions])];
        List<int> found = [];
        double firstOfGroup = 0;
        int rows = 0, rowsAtMark = 0;
        bool isSure = false;
        for (int point = start; (uint)point < (uint)count; point += step)
        {
            int at = point * dimensions;
            bool mayBeTotal = rows == rowsAtMark || IsNear(values[at], sums[0] - firstOfGroup, Rounding)
                || IsNear(values[at], sums[0], Rounding) || step > 0 && MayBeMean(point);
            if (mayBeTotal && RowsSummedUp(point, marks, sums, rows, out bool hasLabel) is > 0 and int summed)
            {
                if (hasLabel)
                    found.Add(point);
                else if (unlabelled < 0)
                    unlabelled = point;
                // A row that equals one other may be a second shop at the same address.
                isSure |= hasLabel && summed > 1;
                marks.Add(new Mark(rows, [.. sums]));
                (firstOfGroup, rowsAtMark) = (sums[0], rows);
                continue;
            }
            for (int axis = 0; axis < sums.Length; axis++)
                sums[axis] += values[at + axis];
            rows++;
        }
        if (isSure)
            labelled.UnionWith(found);
    }

    private bool MayBeMean(int point) =>
        table.Ids is not null && (count <= MostRowsOfReport || count - point <= LastRowsOfSummary);

    /// <summary>Of how many rows, back to an earlier total or to the start, the point is the sum or the mean.</summary>
    private int RowsSummedUp(int point, List<Mark> marks, double[] sums, int rows, out bool hasLabel)
    {
        hasLabel = true;
        for (int back = 1; back <= Math.Min(marks.Count, MostGroupsInSum); back++)
        {
            Mark mark = back == MostGroupsInSum ? marks[0] : marks[^back];
            int summed = rows - mark.Rows;
            if (summed == 0)
                continue;
            if (Fits(point, sums, mark, 1, Rounding) && TotalWords.NamesSum(table.Label(point)))
                return summed;
            if (summed > 1 && Fits(point, sums, mark, summed, arePlaces ? 1e-5 : Rounding)
                && TotalWords.NamesMean(table.Label(point)))
                return summed;
            if (summed > 2 && Fits(point, sums, mark, 1, Exact) && IsNoCoincidence(point))
            {
                hasLabel = false;
                return summed;
            }
        }
        return 0;
    }

    private bool Fits(int point, double[] sums, Mark mark, int divisor, double tolerance)
    {
        bool isZero = true;
        for (int axis = 0; axis < dimensions; axis++)
        {
            double value = values[point * dimensions + axis];
            if (!IsNear(value, (sums[axis] - mark.Sums[axis]) / divisor, tolerance))
                return false;
            isZero &= value == 0;
        }
        return !isZero;
    }

    /// <summary>The corner of a grid is a sum of other points too, but is no larger than its neighbours on every axis.</summary>
    private bool IsNoCoincidence(int point)
    {
        const int Neighbours = 3, LeastSum = 20;
        bool isSmallAndWhole = true, passesAbove = point >= Neighbours, passesBelow = point + Neighbours < count;
        for (int at = point * dimensions; at < (point + 1) * dimensions; at++)
        {
            isSmallAndWhole &= double.IsInteger(values[at]) && Math.Abs(values[at]) < LeastSum;
            for (int apart = dimensions; apart <= Neighbours * dimensions; apart += dimensions)
            {
                passesAbove = passesAbove && Math.Abs(values[at]) > Math.Abs(values[at - apart]);
                passesBelow = passesBelow && Math.Abs(values[at]) > Math.Abs(values[at + apart]);
            }
        }
        return dimensions > 1 && !isSmallAndWhole && (passesAbove || passesBelow);
    }

    /// <summary>Whether the point is the mean of those above it, to within a hundredth of its values.</summary>
    private bool IsAmidTheOthers(int point)
    {
        double[] sums = new double[dimensions];
        for (int at = 0; at < point * dimensions; at++)
            sums[at % dimensions] += values[at];
        return Fits(point, sums, new Mark(0, new double[dimensions]), point, 2 * Rounding);
    }

    private static bool IsNear(double value, double sum, double tolerance) =>
        Math.Abs(value - sum) <= tolerance * Math.Abs(sum) + 1e-12;

    private void Tell(ReadJob job)
    {
        int last = count - 1;
        if (labelled.Count == 1 && labelled.Contains(last))
        {
            job.Note("The last row sums up the others, and was left out.");
        }
        else if (labelled.Count > 0)
        {
            job.Note($"Left out {Wording.Count(labelled.Count, "row")} of totals: "
                + $"{Wording.List([.. labelled.Order().Select(table.Mention)])}.");
        }
        if (unlabelled >= 0)
        {
            job.Warn($"The values of {table.Mention(unlabelled)} are the sums of the rows next to it, "
                + "but it was read as a point. If it is a total, delete it and any others like it.");
        }
        else if (table.Ids is not null && !labelled.Contains(last) && TotalWords.IsBare(table.Label(last)))
        {
            string text = $"The last row is called {table.Mention(last)}, but does not sum up the others exactly. "
                + "It was read as a point.";
            if (!arePlaces && IsNoCoincidence(last) || TotalWords.NamesMean(table.Label(last)) && IsAmidTheOthers(last))
                job.Warn($"{text} If it describes the others, delete it.");
            else
                job.Note(text);
        }
    }

    /// <summary>How many ordinary rows came before a total, and their sums.</summary>
    private sealed record Mark(int Rows, double[] Sums);
}
