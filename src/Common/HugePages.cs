using System.Runtime.InteropServices;

namespace EuclideanMatching.Common;

/// <summary>Touching fresh memory takes a fault for each page, so large arrays ask Linux for pages of 2 MiB.</summary>
internal static unsafe class HugePages
{
    private const nuint PageBytes = 2 << 20;
    private const int AdviseHugePage = 14;

    /// <summary>Covers the whole pages within the range. It is only advice, and changes no content.</summary>
    public static void Request(void* start, nuint bytes)
    {
        nuint first = ((nuint)start + PageBytes - 1) & ~(PageBytes - 1), end = ((nuint)start + bytes) & ~(PageBytes - 1);
        if (first < end && Advise.Call is not null)
            _ = Advise.Call(first, end - first, AdviseHugePage);
    }

    /// <summary>An array with undefined content.</summary>
    public static T[] Array<T>(int length)
        where T : unmanaged
    {
        T[] array = GC.AllocateUninitializedArray<T>(length);
        fixed (T* start = array)
            Request(start, (nuint)length * (nuint)sizeof(T));
        return array;
    }

    private static class Advise
    {
        public static readonly delegate* unmanaged<nuint, nuint, int, int> Call =
            OperatingSystem.IsLinux()
            && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address)
                ? (delegate* unmanaged<nuint, nuint, int, int>)address
                : null;
    }
}
