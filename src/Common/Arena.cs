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
    private const int MostSpareChunks = 1;

    /// <summary>
    /// The C allocator may keep smaller pieces after they are freed. Pages that are never written cost nothing.
    /// </summary>
    private const nuint ChunkBytes = 40 << 20;

    private static readonly Stack<byte[]> SpareBlocks = new();

    /// <summary>Chunks that wait for the next arena while any lives, since fresh memory must be faulted in and cleared.</summary>
    private static readonly Stack<nint> SpareChunks = new();

    private static int living;

    private readonly Lock gate = new();
    private readonly List<nint> chunks = [], oversized = [];
    private readonly List<long[]>? collected;
    private byte[]? block;
    private nuint next;
    private nuint end;

    public Arena()
    {
        lock (SpareBlocks)
        {
            SpareBlocks.TryPop(out block);
            living++;
        }
        block ??= GC.AllocateUninitializedArray<byte>(BlockBytes, pinned: true);
        fixed (byte* start = block)
        {
            next = RoundUp((nuint)start, CacheLineBytes);
            end = (nuint)start + BlockBytes;
        }
    }

    private Arena(List<long[]> arrays) => collected = arrays;

    /// <summary>An arena that needs no disposing: its arrays last for as long as it is reachable.</summary>
    public static Arena Collected() => new([]);

    /// <summary>An array with undefined content. Safe to call from any thread.</summary>
    public T* Allocate<T>(long count) where T : unmanaged => (T*)AllocateBytes(checked((nuint)(count * sizeof(T))));

    public void Dispose()
    {
        if (block is null)
            return;
        foreach (nint pointer in oversized)
            NativeMemory.AlignedFree((void*)pointer);
        lock (SpareBlocks)
        {
            SpareBlocks.Push(block);
            foreach (nint chunk in chunks)
                SpareChunks.Push(chunk);
            for (living--; SpareChunks.Count > (living > 0 ? MostSpareChunks : 0);)
                NativeMemory.AlignedFree((void*)SpareChunks.Pop());
        }
        block = null;
    }

    private static nint Reserve(nuint bytes) => (nint)NativeMemory.AlignedAlloc(bytes, CacheLineBytes);

    private void* AllocateBytes(nuint bytes)
    {
        bytes = RoundUp(bytes, CacheLineBytes);
        lock (gate)
        {
            if (collected is not null)
            {
                collected.Add(GC.AllocateUninitializedArray<long>(checked((int)(bytes / sizeof(long)) + 1), pinned: true));
                fixed (long* start = collected[^1])
                    return start;
            }
            if (bytes > ChunkBytes)
            {
                oversized.Add(Reserve(bytes));
                return (void*)oversized[^1];
            }
            if (next + bytes > end)
            {
                nint chunk;
                lock (SpareBlocks)
                    SpareChunks.TryPop(out chunk);
                chunks.Add(chunk == 0 ? Reserve(ChunkBytes) : chunk);
                (next, end) = ((nuint)chunks[^1], (nuint)chunks[^1] + ChunkBytes);
            }
            next += bytes;
            return (void*)(next - bytes);
        }
    }

    private static nuint RoundUp(nuint value, nuint multiple) => (value + multiple - 1) & ~(multiple - 1);
}
