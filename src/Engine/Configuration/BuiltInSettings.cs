using System.Text;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching;

/// <summary>The embedded appsettings.json.</summary>
/// <remarks>
/// The JSON provider takes longer to start than a small solve takes in all. This file holds only objects and plain strings,
/// so its quotes and braces are enough to read it; a test compares the outcome with the provider's.
/// </remarks>
internal sealed class BuiltInSettings : ConfigurationProvider, IConfigurationSource
{
    public IConfigurationProvider Build(IConfigurationBuilder builder) => this;

    public override void Load()
    {
        // Between the quotes, punctuation and strings take turns.
        string[] parts = Encoding.UTF8.GetString(ReadResource()).Split('"');
        List<string> path = [];
        for (int at = 1; at < parts.Length; at += 2)
        {
            string following = parts[at + 1];
            if (following.Contains(':', StringComparison.Ordinal))
            {
                path.Add(parts[at]);
                continue;
            }
            Data[string.Join(':', path)] = parts[at];
            int finished = Math.Min(following.Split('}').Length, path.Count);
            path.RemoveRange(path.Count - finished, finished);
        }
    }

    private static byte[] ReadResource()
    {
        using Stream stream = typeof(BuiltInSettings).Assembly.GetManifestResourceStream("appsettings.json")!;
        var json = new byte[stream.Length];
        stream.ReadExactly(json);
        return json;
    }
}
