using System.Text.Json;

namespace EuclideanMatching.Formats;

/// <summary>Where the records of a JSON text are.</summary>
/// <param name="Depth">0 if they follow one another, 1 if they fill the outermost value, and one more for each key.</param>
/// <param name="Path">The keys that lead to the array or object that holds them.</param>
internal sealed record JsonShape(int Depth, params string[] Path)
{
    /// <summary>The names in a member called <c>columns</c> beside the records, as pandas writes them.</summary>
    public string[]? ColumnNames { get; init; }

    /// <summary>Whether the records are the members of an object, whose keys are their ids.</summary>
    public bool IsKeyed { get; init; }

    /// <summary>Whether the members of that object are columns instead.</summary>
    public bool HoldsColumns { get; init; }

    public string Container => string.Join('.', Path);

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
                    return new JsonSurvey(job).Choose(reader, head);
                return new JsonShape(reader.Read() && reader.TokenType is JsonTokenType.Number or JsonTokenType.String ? 0 : 1);
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                if (!JsonMender.Mend(head))
                    throw JsonMender.Refusal(error, line: 1, job);
            }
        }
    }
}
