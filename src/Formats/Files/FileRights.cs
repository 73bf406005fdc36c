using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace EuclideanMatching.Formats;

/// <summary>Hands a file's mode, and on Linux its owner and group, to the file that will replace it.</summary>
[UnsupportedOSPlatform("windows")]
internal static class FileRights
{
    private const uint Unchanged = uint.MaxValue;
    private const UnixFileMode OfGroup = UnixFileMode.GroupRead | UnixFileMode.GroupWrite | UnixFileMode.GroupExecute;

    /// <summary>Copies as much as the system permits.</summary>
    public static void Copy(string from, SafeFileHandle to)
    {
        UnixFileMode mode = File.GetUnixFileMode(from);
        if (FileStatus.TryGet(from, out FileStatus old))
        {
            int descriptor = (int)to.DangerousGetHandle();
            if (ChangeOwner(descriptor, old.Owner, Unchanged) != 0)
                mode &= ~UnixFileMode.SetUser;
            // Another group gets no more than everybody had.
            if (ChangeOwner(descriptor, Unchanged, old.Group) != 0)
                mode &= ~(UnixFileMode.SetGroup | OfGroup) | OfGroup & (UnixFileMode)((int)mode << 3);
        }
        try
        {
            // The mode comes last, because a change of owner clears some of its bits.
            File.SetUnixFileMode(to, mode);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Some file systems, such as FAT, have no modes.
        }
    }

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(int descriptor, uint owner, uint group);
}
