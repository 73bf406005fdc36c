using System.Text.Json;
using Parquet;
using Parquet.Schema;

namespace EuclideanMatching.Formats;

/// <summary>Reads the flat columns of a Parquet file, one group of rows at a time.</summary>
internal sealed class ParquetTable(ParquetReader file, DataField[] fields, DataField? geometry, ReadJob job) : IRowSource
{
    private const long MostCellsInGroup = 500_000_000;

    private readonly TextBuffer text = new();
    private ParquetColumn[] columns = [];
    private ParquetColumn? shapes;
    private long rows, rowsLeft;
    private int nextGroup;

    public static CellTable Open(Lookahead bytes, ReadJob job)
    {
        MemoryStream stream = WholeFile.Load(bytes, job);
        job.LineWord = "row";
        try
        {
            ParquetReader file = Task.Run(() => ParquetReader.CreateAsync(stream)).GetAwaiter().GetResult();
            job.Limits.CheckUnpacked(job.Name, stream.Length, file.Metadata!.RowGroups
                .SelectMany(group => group.Columns).Sum(column => column.MetaData!.TotalUncompressedSize));
            if (file.Metadata.NumRows > job.Limits.MaxPoints)
                throw job.Error($"its rows are past the limit of {Wording.Count(job.Limits.MaxPoints, "point")}.");
            return Open(file, job);
        }
        catch (Exception error) when (LibraryRows.IsDamage(error))
        {
            throw Damaged(error, job);
        }
    }

    public bool Next(Row row)
    {
        for (; rowsLeft == 0; nextGroup++)
        {
            if (nextGroup == file.RowGroupCount)
                return rows == file.Metadata!.NumRows ? false : throw new InvalidDataException("Rows are missing.");
            ReadGroup();
        }
        rowsLeft--;
        row.Reset(++rows);
        if (shapes is not null)
        {
            text.Clear();
            shapes.AddNext(text);
            string? fault = WellKnownBinary.SetPoint(text.Written, row);
            row.Fault = job.Options.Columns is null ? fault : null;
        }
        for (int at = 0, first = shapes is null ? 0 : 2; at < columns.Length; at++)
        {
            text.Clear();
            columns[at].AddNext(text);
            row.Set(first + at, text.Written, columns[at].HoldsNumbers);
        }
        return true;
    }

    private static CellTable Open(ParquetReader file, ReadJob job)
    {
        DataField[] all = file.Schema.GetDataFields();
        if (all.Length > job.Limits.MaxColumns)
            throw job.Error($"its {all.Length} columns are past the limit of {job.Limits.MaxDimensions} dimensions.");
        (string? main, CoordinateSystem? system) = GeometryOf(file);
        DataField? Named(string suffix) =>
            main is null ? null : Array.Find(all, field => field.MaxRepetitionLevel == 0 && NameOf(field) == main + suffix);
        DataField? geometry = Named("");
        DataField[] axes = Named(".x") is { } x && Named(".y") is { } y ? [x, y] : [];
        DataField[] rest = [.. all.Where(field => !ReferenceEquals(field, geometry) && !axes.Contains(field))];
        DataField[] others = Array.FindAll(rest, ParquetColumn.CanRead);
        string[] names = Array.ConvertAll(others, NameOf);
        bool hasPositions = geometry is not null || axes.Length > 0;
        bool isTold = hasPositions || job.Options.Columns is not null;
        if (others.Length < rest.Length)
            ReportUnread(rest, isTold || new ColumnNames(names).NamesCoordinates(null), job);

        var rows = new LibraryRows(new ParquetTable(file, [.. axes, .. others], geometry, job), error => Damaged(error, job));
        List<SampleRow> sample = Sample.Take(rows);
        if (!hasPositions)
            return CellTable.Of(Framing.Records, sample, rows, new() { Names = names });
        var positions = new MapPositions(sample, system, job);
        positions.Report(system);
        return CellTable.Of(Framing.Records, sample, rows, positions.Declare(names));
    }

    private static void ReportUnread(DataField[] fields, bool hasCoordinates, ReadJob job)
    {
        string unread = Wording.List([.. fields.Where(field => !ParquetColumn.CanRead(field))
            .Select(field => Wording.Quote(field.Path.FirstPart ?? "")).Distinct()]);
        if (!hasCoordinates)
        {
            throw job.Error($"the coordinates may be in column {unread}, but lists and binary values are not read. "
                + $"Give each coordinate a column of its own, or name other columns with {job.Spell(Hint.Columns())}.");
        }
        job.Note($"Passed over column {unread}: lists and binary values are not read.");
    }

    /// <summary>The index of a pandas frame has no name, as in the CSV that pandas writes.</summary>
    private static string NameOf(DataField field) =>
        field.Name == "__index_level_0__" ? "" : string.Join('.', field.Path.ToList());

    /// <summary>The main geometry column of GeoParquet, and its system.</summary>
    private static (string? Column, CoordinateSystem? System) GeometryOf(ParquetReader file)
    {
        if (!file.CustomMetadata.TryGetValue("geo", out string? json))
            return (null, null);
        using var geo = JsonDocument.Parse(json);
        string name = geo.RootElement.GetProperty("primary_column").GetString()!;
        JsonElement column = geo.RootElement.GetProperty("columns").GetProperty(name);
        return (name, column.TryGetProperty("crs", out JsonElement crs) ? CoordinateSystem.Of(crs) : null);
    }

    private void ReadGroup()
    {
        using ParquetRowGroupReader group = file.OpenRowGroupReader(nextGroup);
        rowsLeft = group.RowCount;
        if (rowsLeft < 0 || rowsLeft > file.Metadata!.NumRows - rows)
            throw new InvalidDataException("The counts of rows disagree.");
        if (rowsLeft * fields.Length > MostCellsInGroup)
            throw job.Error($"a group of rows is past the limit of {MostCellsInGroup} cells. Write it with smaller groups.");
        if (rowsLeft == 0)
            return;
        columns = Array.ConvertAll(fields, field => ParquetColumn.Read(group, field, job));
        shapes = geometry is null ? null : ParquetColumn.Read(group, geometry, job);
    }

    private static InvalidInputException Damaged(Exception error, ReadJob job) => new(
        $"{job.Name}: the Parquet file is truncated, damaged, or of a kind that is not read. Write it again, or as CSV.", error);
}
