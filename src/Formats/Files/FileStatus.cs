using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

// Lets the calls to the C library be compiled ahead of time.
[assembly: DisableRuntimeMarshalling]

namespace EuclideanMatching.Formats;

/// <summary>
/// What .NET does not tell of a file: its kind, inode and owner. This is Linux's <c>struct statx</c>, whose layout is the same on
/// every processor.
/// </summary>
[StructLayout(LayoutKind.Explicit, Size = 256)]
internal unsafe struct FileStatus
{
    private const int WorkingDirectory = -100, KindMask = 0xF000, RegularFileKind = 0x8000, FolderKind = 0x4000;
    private const uint KindOwnerGroupAndInode = 0x1 | 0x8 | 0x10 | 0x100;

    [FieldOffset(20)] public uint Owner;
    [FieldOffset(24)] public uint Group;
    [FieldOffset(28)] public ushort Mode;
    [FieldOffset(32)] public ulong Inode;
    [FieldOffset(136)] public ulong Device;

    public readonly bool IsRegularFile => (Mode & KindMask) == RegularFileKind;

    public readonly bool IsFolder => (Mode & KindMask) == FolderKind;

    /// <summary>False if the path leads to nothing, or the system is not Linux.</summary>
    public static bool TryGet(string path, out FileStatus status)
    {
        status = default;
        if (!OperatingSystem.IsLinux())
            return false;
        try
        {
            fixed (byte* name = Encoding.UTF8.GetBytes(path + '\0'))
            fixed (FileStatus* result = &status)
                return Statx(WorkingDirectory, name, 0, KindOwnerGroupAndInode, result) == 0;
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte* path, int flags, uint mask, FileStatus* status);
}
