using System.Text;
using System.Text.Json;

namespace EuclideanMatching.Formats;

/// <summary>Reads an object whose members are columns: arrays of one length, or objects with the same keys.</summary>
internal sealed class JsonColumns(List<JsonElement[]> columns) : IRowSource
{
    private int rows;

    public static CellTable Open(Lookahead text, JsonShape shape, ReadJob job)
    {
        try
        {
            return Parse(text, shape, job);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw JsonMender.Refusal(error, line: 1, job);
        }
    }

    private static CellTable Parse(Lookahead text, JsonShape shape, ReadJob job)
    {
        var reader = new Utf8JsonReader(text.Ahead, text.SeesEnd, JsonShape.StartState(job.Limits));
        if (!text.SeesEnd)
            throw job.Error($"columns of JSON have a limit of {Wording.Bytes(job.Limits.MaxLineBytes)}. Write it as records.");
        JsonElement table = shape.Path.Aggregate(JsonElement.ParseValue(ref reader), (parent, key) =>
            parent.EnumerateObject().First(member => member.NameEquals(key) && IsObject(member.Value)).Value);
        List<JsonProperty> members =
            [.. table.EnumerateObject().Where(member => IsObject(member.Value) || member.Value.ValueKind == JsonValueKind.Array)];
        List<JsonElement[]> columns = members.ConvertAll(member => IsObject(member.Value)
            ? [.. member.Value.EnumerateObject().Select(cell => cell.Value)]
            : member.Value.EnumerateArray().ToArray());
        var rows = new LibraryRows(new JsonColumns(columns), error => JsonMender.Refusal(error, line: 1, job));
        for (int at = 1; at < members.Count; at++)
        {
            if (columns[at].Length != columns[0].Length || !Keys(members[at].Value).SequenceEqual(Keys(members[0].Value)))
            {
                throw job.Error($"the columns {Wording.Quote(members[0].Name)} and {Wording.Quote(members[at].Name)} "
                    + "do not have the same rows.");
            }
        }
        return CellTable.Of(Framing.Records, Sample.Take(rows), rows,
            new() { Names = [.. members.Select(member => member.Name)] });
    }

    public bool Next(Row row)
    {
        if (rows == columns[0].Length)
            return false;
        row.Reset(line: 1, record: rows + 1);
        foreach (JsonElement[] column in columns)
            row.Set(row.Count, Encoding.UTF8.GetBytes(column[rows].ToString()), column[rows].ValueKind == JsonValueKind.Number);
        rows++;
        return true;
    }

    private static bool IsObject(JsonElement value) => value.ValueKind == JsonValueKind.Object;

    private static IEnumerable<string> Keys(JsonElement column) =>
        IsObject(column) ? column.EnumerateObject().Select(cell => cell.Name) : [];
}
