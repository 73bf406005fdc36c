using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>An option that a message names or suggests. <see cref="ReadOptions.HintFormatter"/> turns it into text.</summary>
/// <param name="Option">
/// The name of a property of <see cref="ReadOptions"/>; or <c>Format</c> or <c>TwoSided</c>, for those arguments of
/// <see cref="GraphReader"/>; or <c>GraphReader</c> or <c>PointReader</c>, where a file is one for the other reader.
/// </param>
/// <param name="Value">The value to give it, or null if the option is only named. For a reader, the name of the file.</param>
public sealed record OptionHint(string Option, object? Value = null)
{
    internal const string Format = nameof(Format), TwoSided = nameof(TwoSided);

    /// <summary>The hint as C#, such as <c>IdColumn = "code"</c>.</summary>
    public override string ToString() => Option switch
    {
        nameof(GraphReader) or nameof(PointReader) => Option,
        _ when Value is null => $"{nameof(ReadOptions)}.{Option}",
        Format or TwoSided => $"{char.ToLowerInvariant(Option[0])}{Option[1..]}: {Literal(Value)}",
        _ => $"{Option} = {Literal(Value)}",
    };

    private static string Literal(object value) => value switch
    {
        string text => $"\"{Escaped(text, '"')}\"",
        char letter => $"'{Escaped(letter.ToString(), '\'')}'",
        bool flag => flag ? "true" : "false",
        Enum member => $"{member.GetType().Name}.{member}",
        IEnumerable<string> items => $"[{string.Join(", ", items.Select(Literal))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private static string Escaped(string text, char quote) => text
        .Replace("\\", "\\\\", StringComparison.Ordinal).Replace($"{quote}", $"\\{quote}", StringComparison.Ordinal)
        .Replace("\t", "\\t", StringComparison.Ordinal).Replace("\0", "\\0", StringComparison.Ordinal);
}
