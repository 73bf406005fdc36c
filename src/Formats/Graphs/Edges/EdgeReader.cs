namespace EuclideanMatching.Formats;

/// <summary>Reads rows of two ids and a cost, as a layout says.</summary>
internal static class EdgeReader
{
    public static GraphTable Read(CellTable cells, EdgeLayout layout, bool twoSided, ReadJob job)
    {
        if (twoSided && layout.IsNumbered)
            throw job.Error($"it numbers all its vertices in one run, so {job.Spell(Hint.TwoSided)} does not apply.");
        var list = new EdgeList(layout, twoSided, job);
        var costs = new CostCells(layout.Notation, job);
        OrderedBlocks.Read(cells, layout.FirstRow, () => new EdgeBlock(cells, layout, list, costs), job);
        costs.Warn();
        return list.Build();
    }
}
