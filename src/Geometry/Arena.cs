using System.Runtime.InteropServices;

namespace EuclideanMatching.Geometry;

/// <summary>
/// Unmanaged arrays that are freed together. Small ones come from a block that the next arena reuses,
/// so that solving cell after cell allocates nothing and stays in cache.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int BlockBytes = 2 << 20;
    private const int CacheLineBytes = 64;

    private static readonly Stack<byte[]> SpareBlocks = new();

    private readonly Lock gate = new();
    private readonly List<nint> large = [];
    private byte[]? block;
    private nuint next;
    private readonly nuint end;

    public Arena()
    {
        lock (SpareBlocks)
            SpareBlocks.TryPop(out block);
        block ??= GC.AllocateUninitializedArray<byte>(BlockBytes, pinned: true);
        fixed (byte* start = block)
        {
            next = RoundUp((nuint)start, CacheLineBytes);
            end = (nuint)start + BlockBytes;
        }
    }

    /// <summary>An array with undefined content. Safe to call from any thread.</summary>
    public T* Allocate<T>(long count) where T : unmanaged => (T*)AllocateBytes(checked((nuint)(count * sizeof(T))));

    public void Dispose()
    {
        foreach (nint pointer in large)
            NativeMemory.AlignedFree((void*)pointer);
        large.Clear();
        if (block is null)
            return;
        lock (SpareBlocks)
            SpareBlocks.Push(block);
        block = null;
    }

    private void* AllocateBytes(nuint bytes)
    {
        bytes = RoundUp(bytes, CacheLineBytes);
        lock (gate)
        {
            if (next + bytes <= end)
            {
                next += bytes;
                return (void*)(next - bytes);
            }
            void* pointer = NativeMemory.AlignedAlloc(bytes, CacheLineBytes);
            large.Add((nint)pointer);
            return pointer;
        }
    }

    private static nuint RoundUp(nuint value, nuint multiple) => (value + multiple - 1) & ~(multiple - 1);
}
