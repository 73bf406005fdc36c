namespace EuclideanMatching;

/// <summary>A place where plugins are: one plugin's folder, or a folder of such folders.</summary>
/// <param name="Folder">Its full path.</param>
/// <param name="Optional">Whether it may be absent or empty.</param>
internal sealed record PluginSource(string Folder, bool Optional)
{
    /// <summary>The folders that hold assemblies. Each gets a load context of its own.</summary>
    public List<string> PluginFolders()
    {
        string root = Path.TrimEndingDirectorySeparator(Folder);
        if (!Directory.Exists(root))
        {
            return Optional ? [] : throw new InvalidSettingsException(File.Exists(root)
                ? $"{root} is a file. For a plugin, name the folder that it is in."
                : $"The plugin folder {root} does not exist.");
        }
        // Beside a .deps.json, the subfolders are that plugin's own: native libraries, translations, an older publish.
        IEnumerable<string> below = Files(root, "*.deps.json").Length > 0
            ? []
            : Directory.GetDirectories(root, "*", new EnumerationOptions()).Order(StringComparer.Ordinal);
        return [.. below.Prepend(root).Where(folder => Files(folder, "*.dll").Length > 0)];
    }

    /// <summary>In a fixed order, and without those that are hidden or may not be listed.</summary>
    public static string[] Files(string folder, string pattern) =>
        [.. Directory.GetFiles(folder, pattern, new EnumerationOptions()).Order(StringComparer.Ordinal)];
}
