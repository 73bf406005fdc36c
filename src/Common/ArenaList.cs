using System.Runtime.CompilerServices;

namespace EuclideanMatching.Common;

/// <summary>
/// A growing list in an arena, with no bounds checks. Keep it in a mutable field or local, and pass it by reference.
/// </summary>
internal unsafe struct ArenaList<T>(Arena arena, int capacity = 64) where T : unmanaged
{
    private int capacity = capacity;

    /// <summary>Moves when the list grows.</summary>
    public T* Items { readonly get; private set; } = arena.Allocate<T>(capacity);

    /// <summary>Lower it to drop items from the end.</summary>
    public int Count { readonly get; set; }

    public readonly ref T this[int index] => ref Items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == capacity)
            Grow(0);
        Items[Count++] = item;
    }

    public void AddRange(in ArenaList<T> other)
    {
        Reserve(checked(Count + other.Count));
        Buffer.MemoryCopy(other.Items, Items + Count, (long)other.Count * sizeof(T), (long)other.Count * sizeof(T));
        Count += other.Count;
    }

    /// <summary>Makes room for this many items, which may then be written through <see cref="Items"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int count)
    {
        if (capacity < count)
            Grow(count);
    }

    public T Pop() => Items[--Count];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int atLeast)
    {
        capacity = Math.Max(atLeast, checked(2 * capacity + 16));
        T* larger = arena.Allocate<T>(capacity);
        Buffer.MemoryCopy(Items, larger, (long)capacity * sizeof(T), (long)Count * sizeof(T));
        Items = larger;
    }
}
