namespace EuclideanMatching.Formats;

/// <summary>
/// Reads points from delimited text, JSON, GeoJSON, .xlsx or TSPLIB, packed with gzip or not. The content tells which.
/// </summary>
public static class PointReader
{
    /// <summary>Reads a file, or standard input if the path is <c>-</c>.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, is malformed or is ambiguous.</exception>
    public static PointTable Read(string path, ReadOptions? options = null)
    {
        using Stream stream = InputFile.Open(path);
        return ReadStream(stream, InputFile.NameOf(path), options);
    }

    /// <summary>Reads a stream to its end, and leaves it open. Errors call it by <paramref name="name"/>.</summary>
    /// <exception cref="InvalidInputException">The content is malformed or ambiguous.</exception>
    public static PointTable ReadStream(Stream stream, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        var job = new ReadJob(name, options ?? new ReadOptions());
        return job.Run(() => ToPoints(TotalsRow.Drop(TableReader.Read(stream, job), job), job));
    }

    private static PointTable ToPoints(RawTable table, ReadJob job)
    {
        if (table.Count == 0)
            job.Note("The input holds no points.");
        if (table.Layout is not { } layout)
        {
            PointSet none = job.Options.Metric == Metric.GreatCircle ? PointSet.FromLatitudeLongitude([]) : new PointSet([], 2);
            return new PointTable(none) { Notes = job.Notes };
        }
        if (job.Options.Standardization != Standardization.None)
            new Standardizer(table.Coordinates, layout, job).Apply();

        bool arePlaces = layout.Axes.Metric == Metric.GreatCircle;
        string[] columns = new string[layout.Axes.Count];
        for (int axis = 0; axis < columns.Length; axis++)
            columns[axis] = layout.Columns.Label(layout.Axes.Columns[axis]);
        PointSet points = arePlaces ? Places.FromDegrees(table.Coordinates, job.Options) : new(table.Coordinates, columns.Length);
        return new PointTable(points)
        {
            DegreeValues = arePlaces ? table.Coordinates : null,
            Ids = table.Ids,
            Columns = columns,
            IdColumn = layout.IdColumn >= 0 ? layout.Columns.Label(layout.IdColumn) : null,
            SkippedCount = table.SkippedCount,
            Skipped = table.Skipped,
            Notes = job.Notes,
        };
    }
}
