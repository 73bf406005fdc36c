using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

// Lets the call to statx be compiled ahead of time.
[assembly: DisableRuntimeMarshalling]

namespace EuclideanMatching.Formats;

/// <summary>What a path leads to. .NET tells neither a file's kind nor its inode, so on Linux the system is asked.</summary>
internal static unsafe class FileIdentity
{
    private const int WorkingDirectory = -100, KindMask = 0xF000, RegularFile = 0x8000, Folder = 0x4000, MostLinks = 40;
    private const uint KindAndInode = 0x101;

    /// <summary>Whether the path is a device, a pipe or an open descriptor: something to write into, never to replace.</summary>
    public static bool IsSpecial(string path)
    {
        string full = Path.GetFullPath(path);
        if (full.StartsWith("/dev/fd/", StringComparison.Ordinal) || full.StartsWith("/proc/", StringComparison.Ordinal)
            || full.StartsWith("/dev/std", StringComparison.Ordinal) || full.StartsWith(@"\\.\", StringComparison.Ordinal))
        {
            return true;
        }
        if (TryGetStatus(path, out Status status))
            return (status.Mode & KindMask) is not (RegularFile or Folder);
        return !OperatingSystem.IsLinux() && Resolve(path).StartsWith("/dev/", StringComparison.Ordinal);
    }

    /// <summary>Whether two paths lead to one regular file, or would once it is made.</summary>
    public static bool AreSame(string first, string second)
    {
        bool firstExists = TryGetStatus(first, out Status a), secondExists = TryGetStatus(second, out Status b);
        if (firstExists || secondExists)
        {
            return firstExists && secondExists && (a.Mode & KindMask) == RegularFile && a.Inode == b.Inode
                && a.Device == b.Device;
        }
        return !IsSpecial(first) && Resolve(first).Equals(
            Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The full path with every symbolic link followed, in its folders too.</summary>
    public static string Resolve(string path)
    {
        int linksLeft = MostLinks;
        return Resolve(Path.GetFullPath(path), ref linksLeft);
    }

    private static string Resolve(string path, ref int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        string folder = Resolve(parent, ref linksLeft), here = Path.Join(folder, Path.GetFileName(path));
        if (new FileInfo(here).LinkTarget is not { } target)
            return here;
        if (--linksLeft < 0)
            throw new IOException("its symbolic links form a loop.");
        return Resolve(Path.GetFullPath(target, folder), ref linksLeft);
    }

    private static bool TryGetStatus(string path, out Status status)
    {
        status = default;
        if (!OperatingSystem.IsLinux())
            return false;
        try
        {
            fixed (byte* name = Encoding.UTF8.GetBytes(Path.GetFullPath(path) + '\0'))
            fixed (Status* result = &status)
                return Statx(WorkingDirectory, name, 0, KindAndInode, result) == 0;
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte* path, int flags, uint mask, Status* status);

    /// <summary>Linux's <c>struct statx</c>, whose layout is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(28)] public ushort Mode;
        [FieldOffset(32)] public ulong Inode;
        [FieldOffset(136)] public ulong Device;
    }
}
