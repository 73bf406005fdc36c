using System.Text.Json;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>What <c>--json</c> prints: one value on one line, in ASCII.</summary>
internal static class JsonOutput
{
    public static void Write(OutputFile file, Action<Utf8JsonWriter> writeValue)
    {
        using (var json = new Utf8JsonWriter(file.Stream))
            writeValue(json);
        file.Stream.Write("\n"u8);
        file.Commit();
    }
}
