using System.Numerics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// A priority queue for times that never go back: a radix heap with 64 buckets to a digit.
/// An event waits under the highest digit in which its time differs from the last one taken, so most move only once or twice.
/// </summary>
internal unsafe struct EventQueue
{
    private const int DigitBits = 6;
    private const int Digits = 11;

    private readonly Vertex* vertices;
    private readonly int* firstInBucket;
    private readonly ulong* usedBuckets;
    private ArenaList<Entry> entries;
    private int firstFree;
    private uint usedDigits;
    private long last;

    public EventQueue(Arena arena, int capacity, Vertex* vertices)
    {
        this.vertices = vertices;
        entries = new ArenaList<Entry>(arena, capacity);
        firstInBucket = arena.Allocate<int>(Digits << DigitBits);
        usedBuckets = arena.Allocate<ulong>(Digits);
        new Span<int>(firstInBucket, Digits << DigitBits).Fill(-1);
        new Span<ulong>(usedBuckets, Digits).Clear();
        firstFree = -1;
    }

    public readonly bool IsEmpty => usedDigits == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(long time, int item)
    {
        int entry = firstFree;
        if (entry >= 0)
        {
            firstFree = entries[entry].Next;
        }
        else
        {
            entry = entries.Count;
            entries.Add(default);
        }
        entries[entry].Time = time;
        entries[entry].Item = item;
        File(entry, time);
    }

    /// <summary>Takes an event of the least time. The queue must not be empty.</summary>
    public int Pop(out long time)
    {
        int digit = BitOperations.TrailingZeroCount(usedDigits);
        int value = BitOperations.TrailingZeroCount(usedBuckets[digit]);
        int* first = firstInBucket + (digit << DigitBits) + value;
        Entry* all = entries.Items;
        int taken = *first;
        if (digit == 0 && all[taken].Next >= 0)
        {
            // These all have one time.
            *first = all[taken].Next;
            last = all[taken].Time;
        }
        else
        {
            *first = -1;
            usedBuckets[digit] &= usedBuckets[digit] - 1;
            usedDigits &= ~((usedBuckets[digit] == 0 ? 1u : 0u) << digit);
            taken = TakeLeastAndRefile(taken);
        }
        all[taken].Next = firstFree;
        firstFree = taken;
        time = last;
        return all[taken].Item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakeLeastAndRefile(int first)
    {
        Entry* all = entries.Items;
        int least = first;
        long leastTime = all[first].Time;
        for (int entry = all[first].Next; entry >= 0; entry = all[entry].Next)
        {
            long gain = all[entry].Time - leastTime, earlier = gain >> 63;
            leastTime += gain & earlier;
            least += (entry - least) & (int)earlier;
        }
        last = leastTime;
        for (int entry = first, next; entry >= 0; entry = next)
        {
            next = all[entry].Next;
            // What is refiled comes up soon.
            Prefetch.Line(vertices + (all[entry].Item ^ (all[entry].Item >> 31)));
            if (entry != least)
                File(entry, all[entry].Time);
        }
        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void File(int entry, long time)
    {
        // Multiplying by 43 / 256 divides a bit position by 6.
        int digit = BitOperations.Log2((ulong)(time ^ last)) * 43 >> 8;
        int value = (int)(time >> (digit * DigitBits)) & 63;
        int* first = firstInBucket + (digit << DigitBits) + value;
        entries[entry].Next = *first;
        *first = entry;
        usedBuckets[digit] |= 1UL << value;
        usedDigits |= 1u << digit;
    }

    private struct Entry
    {
        public long Time;
        public int Item;
        public int Next;
    }
}
