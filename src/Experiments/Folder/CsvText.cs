namespace EuclideanMatching.Experiments;

/// <summary>Users' text in a CSV of results.</summary>
public static class CsvText
{
    /// <summary>A spreadsheet must neither run the text as a formula nor split it.</summary>
    public static string Of(string text)
    {
        text = SafeText.Of(text.ReplaceLineEndings(" "));
        bool isNumber = text is ['-', _, ..] && text.Skip(1).All(letter => letter is '.' or >= '0' and <= '9');
        if (!isNumber && text.TrimStart() is ['=' or '@', ..] or ['+' or '-', _, ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
