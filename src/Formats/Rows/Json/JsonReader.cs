namespace EuclideanMatching.Formats;

/// <summary>Reads JSON, JSON Lines and GeoJSON as a table with a row for each record.</summary>
internal static class JsonReader
{
    public static CellTable Open(Lookahead text, ReadJob job)
    {
        var shape = JsonShape.Find(text, job);
        var records = new JsonRecords(text, shape, job);
        List<SampleRow> sample = Sample.Take(records);
        List<string> keys = records.Cells.FreezeKeys();
        if (shape.Container is not (null or "features" or "geometries"))
            job.Note($"Read the records under {Wording.Quote(shape.Container)}.");

        return GeoJsonRows.Find(keys, sample, records, job) is { } places
            ? CellTable.Of(Framing.Records, Sample.Take(places), places, new() { Names = places.Names, Coordinates = [0, 1] })
            : CellTable.Of(Framing.Records, sample, records, new() { Names = keys.Count > 0 ? [.. keys] : shape.ColumnNames });
    }
}
