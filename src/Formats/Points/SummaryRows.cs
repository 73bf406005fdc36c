namespace EuclideanMatching.Formats;

/// <summary>Finds the block of statistics that ends a sheet: rows called Mean, SD, Min, Max and the like.</summary>
internal static class SummaryRows
{
    public static RawTable Drop(RawTable table, ReadJob job)
    {
        if (table.Ids is null)
            return table;
        HashSet<int> block = [];
        bool hasStatistic = false;
        for (int point = table.Count - 1; point > 1; point--)
        {
            string label = table.Label(point);
            if (!TotalWords.IsBare(label) && !TotalWords.IsStatistic(label) && !TotalWords.IsExtreme(label))
                break;
            hasStatistic |= !TotalWords.IsBare(label);
            block.Add(point);
        }
        if (!hasStatistic)
            return table;
        string rows = Wording.List([.. block.Order().Select(table.Mention)]);
        if (block.Count > 1)
        {
            job.Note($"Left out the statistics that end the table: {rows}.");
            return table.Without(block);
        }
        // One Max or Min may be a person.
        if (TotalWords.IsStatistic(table.Label(table.Count - 1)))
            job.Warn($"The last row is called {rows}, and was read as a point. If it describes the others, delete it.");
        return table;
    }
}
