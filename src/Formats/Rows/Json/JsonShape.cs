using System.Text.Json;

namespace EuclideanMatching.Formats;

/// <summary>Where the records of a JSON text are.</summary>
/// <param name="Depth">0 if they follow one another, 1 if they fill an array, 2 if that array is a member of an object.</param>
/// <param name="Container">The key of that member.</param>
/// <param name="ColumnNames">The names in a member called <c>columns</c> beside it, as pandas writes them.</param>
internal sealed record JsonShape(int Depth, string? Container = null, string[]? ColumnNames = null)
{
    public static JsonReaderState StartState(ReadLimits limits) => new(new JsonReaderOptions
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = limits.MaxJsonDepth,
    });

    public static JsonShape Find(Lookahead text, ReadJob job)
    {
        Span<byte> head = text.Peek(job.Limits.MaxLineBytes);
        while (true)
        {
            var reader = new Utf8JsonReader(head, text.SeesEnd, StartState(job.Limits));
            try
            {
                if (reader.Read() && reader.TokenType == JsonTokenType.StartObject)
                    return OfObject(ref reader, job);
                return new JsonShape(reader.Read() && reader.TokenType is JsonTokenType.Number or JsonTokenType.String ? 0 : 1);
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                if (!JsonMender.Mend(head))
                    throw JsonMender.Refusal(error, line: 1, job);
            }
        }
    }

    private static JsonShape OfObject(ref Utf8JsonReader reader, ReadJob job)
    {
        List<string> lists = [];
        string[]? columns = null;
        string? empty = null;
        bool hasType = false, isWhole = true;
        int nested = 0;
        while (isWhole && (isWhole = reader.Read()) && reader.TokenType == JsonTokenType.PropertyName)
        {
            string key = reader.GetString()!;
            hasType |= key == "type";
            Utf8JsonReader inside = reader;
            if (inside.Read() && inside.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
                nested++;
            if (inside.TokenType == JsonTokenType.StartArray && inside.Read())
            {
                if (key == "features" && inside.TokenType is JsonTokenType.StartObject or JsonTokenType.EndArray)
                    return new JsonShape(2, key);
                if (inside.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
                    lists.Add(key);
                else if (inside.TokenType == JsonTokenType.EndArray)
                    empty = key;
                else if (key == "columns")
                    columns = Strings(ref inside);
            }
            isWhole = reader.TrySkip();
        }

        // The coordinates of a MultiPoint are not plain arrays of numbers: they are places, longitude first.
        if (isWhole && reader.Read() || lists is ["coordinates"] && (hasType || !isWhole))
            return new JsonShape(0);
        if (lists.Count > 1)
        {
            throw job.Error(
                $"the object has several lists of records: {Wording.List(lists.ConvertAll(Wording.Quote))}. "
                + "Save the one with the points alone.");
        }
        if ((lists.FirstOrDefault() ?? empty) is { } container)
            return new JsonShape(2, container, columns);
        return nested < 2 || hasType
            ? new JsonShape(0)
            : throw job.Error(
                "the object holds no list of records. Points are read from an array of objects or of coordinate arrays.");
    }

    private static string[] Strings(ref Utf8JsonReader reader)
    {
        List<string> strings = [];
        for (bool more = true; more && reader.TokenType is JsonTokenType.String or JsonTokenType.Number; more = reader.Read())
            strings.Add(reader.TokenType == JsonTokenType.String ? reader.GetString()! : "");
        return [.. strings];
    }
}
