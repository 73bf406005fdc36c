using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace EuclideanMatching.Common;

/// <summary>Asks for memory ahead of its use, on processors that offer it. Any address is allowed.</summary>
internal static unsafe class Prefetch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Line(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void TwoLines(void* address)
    {
        Line(address);
        Line((byte*)address + 64);
    }
}
