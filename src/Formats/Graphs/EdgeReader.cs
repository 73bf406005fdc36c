namespace EuclideanMatching.Formats;

/// <summary>Reads rows of two ids and a cost.</summary>
internal static class EdgeReader
{
    public static GraphTable Read(CellTable cells, ReadJob job)
    {
        Dictionary<string, int> vertices = [];
        List<(int, int, double)> edges = [];
        var ids = new IdList.Builder();
        var row = new Row();
        for (IRowSource rows = cells.RowsFrom(cells.Sample is [var first, ..] && !first.IsNumber(2) ? 1 : 0); rows.Next(row);)
        {
            if (!PlainNumber.TryParse(row[2], (byte)'.', out double cost))
                throw job.Error(row.Line, $"{Wording.Quote(row.Text(2))} is not a cost.");
            edges.Add((Vertex(0), Vertex(1), cost));
        }
        return new GraphTable(CostGraph.FromEdges(vertices.Count, [.. edges]), ids.Build(), GraphFormat.Edges, job);

        int Vertex(int column)
        {
            if (vertices.TryAdd(row.Text(column), vertices.Count))
                ids.Add(row[column]);
            return vertices[row.Text(column)];
        }
    }
}
