namespace EuclideanMatching.Formats;

/// <summary>What a path leads to.</summary>
internal static class FileIdentity
{
    /// <summary>Whether the path is a device, a pipe or an open descriptor: something to write into, never to replace.</summary>
    public static bool IsSpecial(string path)
    {
        string full = Path.GetFullPath(SystemPath.Of(path));
        if (full.StartsWith("/dev/fd/", StringComparison.Ordinal) || full.StartsWith("/proc/", StringComparison.Ordinal)
            || full.StartsWith("/dev/std", StringComparison.Ordinal) || full.StartsWith(@"\\.\", StringComparison.Ordinal))
        {
            return true;
        }
        if (FileStatus.TryGet(path, out FileStatus status))
            return !status.IsRegularFile && !status.IsFolder;
        return !OperatingSystem.IsLinux() && SystemPath.Resolve(path).StartsWith("/dev/", StringComparison.Ordinal);
    }

    /// <summary>Whether two paths lead to one regular file, or would once it is made.</summary>
    public static bool AreSame(string first, string second)
    {
        bool firstExists = FileStatus.TryGet(first, out FileStatus a), secondExists = FileStatus.TryGet(second, out FileStatus b);
        if (firstExists || secondExists)
            return firstExists && secondExists && a.IsRegularFile && a.Inode == b.Inode && a.Device == b.Device;
        try
        {
            return !IsSpecial(first) && SystemPath.Resolve(first).Equals(SystemPath.Resolve(second),
                OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
        }
        catch (IOException)
        {
            // One of them leads nowhere, which opening it will report under its own name.
            return false;
        }
    }
}
