using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>
/// Finds two equal ids. A table of all ids would not fit the cache, so a Bloom filter first picks the few that may have
/// been met before, and only those are compared.
/// </summary>
internal sealed unsafe class RepeatSearch(IdList ids, int threads)
{
    private const int IdsForWord = 4, IdsForThread = 50_000;

    public bool MetEmptyId { get; private set; }

    /// <summary>The first point whose id an earlier one has, after that one. Empty ids are passed over.</summary>
    public Twins? Find()
    {
        if (Ascend())
            return null;
        uint[] hashes = new uint[ids.Count];
        int taken = 0;
        Workers.Share(Math.Min(threads, ids.Count / IdsForThread), () =>
        {
            for (int block; (block = Interlocked.Increment(ref taken) - 1) < ids.Blocks.Count;)
                Hash(ids.Blocks[block], hashes, ids.FirstPointOf(block));
        });
        ulong[] met = Filter(ids.Count / IdsForWord);
        int[] suspects = new int[ids.Count / 64 + 16];
        for (int point = 0; point < hashes.Length;)
        {
            int count = 0;
            for (; count < suspects.Length && (point = AddUntilMet(met, hashes, point)) < hashes.Length; point++)
            {
                if (!ids[point].IsEmpty)
                    suspects[count++] = point;
            }
            if (count > 0 && Compare(hashes, point, suspects, count) is { } found)
                return found;
        }
        return null;
    }

    /// <summary>Whether the ids rise by length and then by alphabet, as numbered ones do.</summary>
    private bool Ascend()
    {
        (int lastLength, ulong lastHead, int point) = (0, 0, 0);
        foreach ((byte[] text, int[] ends) in ids.Blocks)
        {
            int start = 0;
            foreach (int end in ends)
            {
                int length = end - start;
                ulong head = length == 0 ? 0 : BinaryPrimitives.ReverseEndianness(Word(text, start, length));
                if (length == 0 || length < lastLength || length == lastLength && head <= lastHead
                    && (head < lastHead || ids[point].SequenceCompareTo(ids[point - 1]) <= 0))
                    return false;
                (lastLength, lastHead, start) = (length, head, end);
                point++;
            }
        }
        return true;
    }

    private void Hash(IdBlock block, uint[] hashes, int firstPoint)
    {
        (byte[] text, int[] ends) = block;
        for (int at = 0, start = 0; at < ends.Length; start = ends[at++])
        {
            int end = ends[at];
            ulong hash = 0;
            if (start == end)
                MetEmptyId = true;
            for (; start < end; start += sizeof(ulong))
            {
                hash ^= Word(text, start, end - start);
                hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15;
                hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93;
            }
            hashes[firstPoint + at] = (uint)(hash >> 32);
        }
    }

    private Twins? Compare(uint[] hashes, int end, int[] suspects, int count)
    {
        ulong[] wanted = Filter(2 * count);
        for (int at = 0; at < count; at++)
            Add(wanted, hashes[suspects[at]]);
        Dictionary<string, int> points = [];
        for (int point = 0; point < end; point++)
        {
            ulong bits = Bits(hashes[point]);
            if ((wanted[hashes[point] & (wanted.Length - 1)] & bits) != bits || ids[point].IsEmpty)
                continue;
            string id = Encoding.Latin1.GetString(ids[point]);
            if (!points.TryAdd(id, point))
                return new Twins(Encoding.UTF8.GetString(ids[point]), points[id], point);
        }
        return null;
    }

    private static int AddUntilMet(ulong[] filter, uint[] hashes, int point)
    {
        while (point < hashes.Length && !Add(filter, hashes[point]))
            point++;
        return point;
    }

    private static ulong[] Filter(int words) => new ulong[BitOperations.RoundUpToPowerOf2((uint)words + 1)];

    /// <summary>Returns whether the hash may have been added before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Add(ulong[] filter, uint hash)
    {
        ref ulong word = ref filter[hash & (filter.Length - 1)];
        ulong bits = Bits(hash), before = word;
        word = before | bits;
        return (before & bits) == bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bits(uint hash)
    {
        int mixed = (int)(hash * 0x9E3779B97F4A7C15 >> 40);
        return 1UL << mixed | 1UL << (mixed >> 6) | 1UL << (mixed >> 12) | 1UL << (mixed >> 18);
    }

    /// <summary>Up to eight bytes as one number, the last of them highest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Word(byte[] text, int start, int length)
    {
        length = length < sizeof(ulong) ? length : sizeof(ulong);
        if (start <= text.Length - sizeof(ulong))
        {
            fixed (byte* first = &text[start])
                return *(ulong*)first << 64 - 8 * length;
        }
        ulong word = 0;
        for (int at = start; at < start + length; at++)
            word = word >> 8 | (ulong)text[at] << 56;
        return word;
    }
}

/// <summary>Two points with one id.</summary>
internal sealed record Twins(string Id, int First, int Second);
