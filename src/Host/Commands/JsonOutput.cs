using System.Text;
using System.Text.Json;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>What <c>--json</c> prints: one value on one line, in ASCII.</summary>
internal static class JsonOutput
{
    public static void Write(OutputFile file, string json)
    {
        file.Stream.Write(Encoding.UTF8.GetBytes(json + "\n"));
        file.Commit();
    }

    public static void Write(OutputFile file, Action<Utf8JsonWriter> writeValue)
    {
        using (var json = new Utf8JsonWriter(file.Stream))
            writeValue(json);
        file.Stream.Write("\n"u8);
        file.Commit();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    public static void WriteFiniteOrNull(this Utf8JsonWriter json, string name, double? number)
    {
        if (number is double value && double.IsFinite(value))
            json.WriteNumber(name, value);
        else
            json.WriteNull(name);
    }
}
