using System.Runtime.InteropServices;

namespace EuclideanMatching.Common;

/// <summary>
/// Unmanaged arrays that are freed together. Small ones come from a block that the next arena reuses,
/// so that solving cell after cell allocates nothing and stays in cache.
/// </summary>
/// <remarks>
/// Whoever creates an arena owns it, in a <c>using</c>. Whoever is given one only borrows it. An array never moves, and a
/// pointer into it is valid until the arena is disposed.
/// </remarks>
internal sealed unsafe class Arena : IDisposable
{
    private const int BlockBytes = 2 << 20;
    private const int CacheLineBytes = 64;

    /// <summary>
    /// The C allocator may keep smaller pieces after they are freed. Pages that are never written cost nothing.
    /// </summary>
    private const nuint ChunkBytes = 40 << 20;

    private static readonly Stack<byte[]> SpareBlocks = new();

    private readonly Lock gate = new();
    private readonly List<nint> chunks = [];
    private byte[]? block;
    private nuint next;
    private nuint end;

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
        foreach (nint pointer in chunks)
            NativeMemory.AlignedFree((void*)pointer);
        chunks.Clear();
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
            if (next + bytes > end)
            {
                nuint size = Math.Max(bytes, ChunkBytes);
                next = (nuint)NativeMemory.AlignedAlloc(size, CacheLineBytes);
                end = next + size;
                HugePages.Request((void*)next, size);
                chunks.Add((nint)next);
            }
            next += bytes;
            return (void*)(next - bytes);
        }
    }

    private static nuint RoundUp(nuint value, nuint multiple) => (value + multiple - 1) & ~(multiple - 1);
}
