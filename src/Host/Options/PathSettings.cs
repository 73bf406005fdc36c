using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Host;

/// <summary>The settings whose values are paths.</summary>
internal static class PathSettings
{
    private static readonly string[] Keys =
        ["Matching:Plugins", "Cluster:Tls:Authority", "Cluster:Tls:Certificate", "Cluster:Tls:Key"];

    public static void Rewrite(IConfiguration settings, Func<string, string> change)
    {
        foreach (string key in Keys)
            RewriteSection(settings.GetSection(key), change);
    }

    private static void RewriteSection(IConfigurationSection section, Func<string, string> change)
    {
        if (section.Value is { Length: > 0 } path && change(path) is var changed && changed != path)
            section.Value = changed;
        foreach (IConfigurationSection entry in section.GetChildren())
            RewriteSection(entry, change);
    }
}
