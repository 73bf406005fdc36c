namespace EuclideanMatching.Formats;

/// <summary>Reads a source to its end at once, and then hands out its rows.</summary>
internal sealed class LoadedRows : IRowSource
{
    private readonly Queue<Row> rows = [];

    public LoadedRows(IRowSource source)
    {
        for (var row = new Row(); source.Next(row); row = new Row())
            rows.Enqueue(row);
    }

    public bool Next(Row row)
    {
        if (!rows.TryDequeue(out Row? next))
            return false;
        row.CopyFrom(next);
        return true;
    }
}
