namespace EuclideanMatching.Common;

/// <summary>
/// Paths as the system reads them. .NET strikes <c>link/..</c> out of a path's text, but Unix follows the link first, and so
/// arrives at the parent of its target.
/// </summary>
internal static class SystemPath
{
    private const int MostLinks = 40;

    /// <summary>A path under which .NET opens what the system would. It is the same text unless that would mislead.</summary>
    /// <exception cref="IOException">It passes through a folder that does not exist, or through a loop of links.</exception>
    public static string Of(string path)
    {
        // Only what lies before the last ".." is followed, so that a final link stays a link.
        int end = $"{path}/".LastIndexOf("/../", StringComparison.Ordinal) + "/..".Length;
        if (end < "/..".Length || OperatingSystem.IsWindows())
            return path;
        string folder = Resolve(path[..end]);
        return folder == Path.GetFullPath(path[..end]) ? path : Path.TrimEndingDirectorySeparator(folder) + path[end..];
    }

    /// <summary>The full path with every symbolic link followed, in its folders too. Its end need not exist.</summary>
    /// <exception cref="IOException">As for <see cref="Of"/>.</exception>
    public static string Resolve(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        int linksLeft = MostLinks;
        return Follow(Path.IsPathFullyQualified(path) ? path : Environment.CurrentDirectory, path, ref linksLeft);
    }

    private static string Follow(string folder, string path, ref int linksLeft)
    {
        // Windows itself strikes ".." out of the text.
        if (OperatingSystem.IsWindows())
            path = Path.GetFullPath(path, folder);
        string root = Path.GetPathRoot(path)!, here = root.Length > 0 ? root : folder;
        foreach (string name in path[root.Length..].Split(Path.DirectorySeparatorChar))
        {
            if (name is "" or ".")
                continue;
            if (name == "..")
                here = ParentOf(here);
            else if (new FileInfo(Path.Join(here, name)).LinkTarget is not { } target)
                here = Path.Join(here, name);
            else if (--linksLeft >= 0)
                here = Follow(here, target, ref linksLeft);
            else
                throw new IOException($"the symbolic links at '{Path.Join(here, name)}' form a loop.");
        }
        return here;
    }

    private static string ParentOf(string folder) => Directory.Exists(folder)
        ? Path.GetDirectoryName(folder) ?? folder
        : throw new DirectoryNotFoundException($"There is no folder '{folder}'.");
}
