using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>An option that a message names or suggests. <see cref="ReadOptions.HintFormatter"/> turns it into text.</summary>
/// <param name="Option">The name of a property of <see cref="ReadOptions"/>.</param>
/// <param name="Value">The value to give it, of the property's type, or null if the option is only named.</param>
public sealed record OptionHint(string Option, object? Value = null)
{
    /// <summary>The hint as C#, such as <c>IdColumn = "code"</c>.</summary>
    public override string ToString() => Value is null ? $"{nameof(ReadOptions)}.{Option}" : $"{Option} = {Literal(Value)}";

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
