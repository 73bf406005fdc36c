using System.Text.Json;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Host;

/// <summary>Reads a JSON file of settings, once and without watching it.</summary>
internal static class SettingsFile
{
    private static readonly string[] PathKeys =
        ["Matching:Plugins", "Cluster:Tls:Authority", "Cluster:Tls:Certificate", "Cluster:Tls:Key"];

    /// <summary>Whether the file is the one that the engine embeds, so that parsing it would add nothing but time.</summary>
    public static bool IsAsShipped(string path)
    {
        using Stream embedded = typeof(MatchingEngine).Assembly.GetManifestResourceStream("appsettings.json")!;
        var shipped = new byte[embedded.Length];
        embedded.ReadExactly(shipped);
        return File.ReadAllBytes(path).AsSpan().SequenceEqual(shipped);
    }

    public static IConfiguration Read(string path, string[] sections)
    {
        IConfigurationRoot settings;
        try
        {
            using FileStream stream = File.OpenRead(path);
            settings = new ConfigurationBuilder().AddJsonStream(stream).Build();
        }
        catch (Exception failure) when (
            failure is IOException or UnauthorizedAccessException or ArgumentException or FormatException or JsonException)
        {
            throw new InvalidSettingsException($"Cannot read the settings in '{path}': {Reason(failure, path)}", failure);
        }

        foreach (IConfigurationSection section in settings.GetChildren())
        {
            if (!sections.Contains(section.Key, StringComparer.OrdinalIgnoreCase) && !section.Key.StartsWith('$'))
                Messages.Warning($"'{path}' has a section '{section.Key}', which is not read. " +
                    $"Settings go inside \"{string.Join("\" or \"", sections)}\".");
        }
        foreach (string key in PathKeys)
            AnchorPaths(settings.GetSection(key), Path.GetDirectoryName(Path.GetFullPath(path))!);
        return settings;
    }

    // A relative path starts at the file. From the working directory it could name a stranger's code.
    private static void AnchorPaths(IConfigurationSection section, string home)
    {
        if (!string.IsNullOrEmpty(section.Value))
            section.Value = Path.Combine(home, section.Value);
        foreach (IConfigurationSection entry in section.GetChildren())
            AnchorPaths(entry, home);
    }

    private static string Reason(Exception failure, string path) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file.",
        UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder." : "permission denied.",
        JsonException json => $"line {json.LineNumber + 1} is not valid JSON. {json.Message.Split(" LineNumber:")[0]}",
        _ => failure.Message,
    };
}
