namespace EuclideanMatching.Formats;

/// <summary>Reads JSON, JSON Lines and GeoJSON as a table with a row for each record.</summary>
internal static class JsonReader
{
    public static RawTable Read(Lookahead text, ReadJob job)
    {
        var shape = JsonShape.Find(text, job);
        var records = new JsonRecords(text, shape, job);
        List<SampleRow> sample = Sample.Take(records);
        List<string> keys = records.Cells.FreezeKeys();
        if (shape.Container is not (null or "features" or "geometries"))
            job.Note($"Read the records under {Wording.Quote(shape.Container)}.");

        IRowSource rest = records;
        List<int>? preset = null;
        Heading heading;
        if (GeoJsonRows.Find(keys, sample, records, job) is { } places)
        {
            (rest, sample, preset) = (places, Sample.Take(places), [0, 1]);
            heading = new Heading(new ColumnNames(places.Names), 0);
        }
        else
        {
            string[]? names = keys.Count > 0 ? [.. keys] : shape.ColumnNames;
            heading = names is null ? Heading.Find(sample, Framing.Records, job.Options) : new Heading(new ColumnNames(names), 0);
        }
        return Layout.Find(sample, heading, Framing.Records, job, preset) is { } layout
            ? TableBuilder.ReadRows(sample, heading.FirstRow, rest, layout, job)
            : RawTable.Empty;
    }
}
