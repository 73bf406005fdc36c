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
        var workers = new Workers(Math.Min(threads, ids.Count / IdsForThread), CancellationToken.None);
        if (Ascend(workers))
            return null;
        using var arena = new Arena();
        uint* hashes = arena.Allocate<uint>(ids.Count);
        HugePages.Request(hashes, (nuint)ids.Count * sizeof(uint));
        workers.For(ids.Blocks.Count, block => Hash(ids.Blocks[block], hashes + ids.FirstPointOf(block)));
        // Equal ids have equal hashes, so each thread searches a share of the hashes, with a smaller filter.
        var found = new Twins?[Math.Max(workers.Threads, 1)];
        workers.For(found.Length, share => found[share] = FindInShare(hashes, share, found.Length));
        Twins? first = null;
        foreach (Twins? twins in found)
            first = twins?.Second < (first?.Second ?? int.MaxValue) ? twins : first;
        return first;
    }

    private Twins? FindInShare(uint* hashes, int share, int shares)
    {
        using var arena = new Arena();
        int* points = arena.Allocate<int>(ids.Count + 1L);
        HugePages.Request(points, (nuint)(ids.Count / shares) * sizeof(int));
        int count = 0;
        for (int point = 0, end = ids.Count; point < end; point++)
        {
            points[count] = point;
            count += (int)((ulong)hashes[point] * (uint)shares >> 32) == share ? 1 : 0;
        }
        ulong[] met = Filter(count / IdsForWord);
        int[] suspects = new int[count / 64 + 16];
        for (int at = 0; at < count;)
        {
            int suspected = 0;
            for (; suspected < suspects.Length && (at = AddUntilMet(met, hashes, points, at, count)) < count; at++)
            {
                if (!ids[points[at]].IsEmpty)
                    suspects[suspected++] = points[at];
            }
            if (suspected > 0 && Compare(hashes, new(points, at), suspects.AsSpan(0, suspected)) is { } found)
                return found;
        }
        return null;
    }

    /// <summary>Whether the ids rise by length and then by alphabet, as numbered ones do.</summary>
    private bool Ascend(Workers workers)
    {
        bool ascend = true;
        workers.For(ids.Blocks.Count, block =>
        {
            if (ascend && !Ascend(ids.Blocks[block], ids.FirstPointOf(block)))
                ascend = false;
        });
        return ascend;
    }

    private bool Ascend(IdBlock block, int firstPoint)
    {
        (byte[] text, int[] ends) = block;
        ReadOnlySpan<byte> last = firstPoint > 0 && ends.Length > 0 ? ids[firstPoint - 1] : [];
        for (int at = 0, start = 0; at < ends.Length; start = ends[at++])
        {
            var id = new ReadOnlySpan<byte>(text, start, ends[at] - start);
            if (id.Length != last.Length ? id.Length < last.Length : !IsAfter(id, last))
                return false;
            last = id;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAfter(ReadOnlySpan<byte> id, ReadOnlySpan<byte> asLong)
    {
        int at = 0;
        while (at + sizeof(ulong) < id.Length && BitConverter.ToUInt64(id[at..]) == BitConverter.ToUInt64(asLong[at..]))
            at += sizeof(ulong);
        while (at < id.Length && id[at] == asLong[at])
            at++;
        return at < id.Length && id[at] > asLong[at];
    }

    private void Hash(IdBlock block, uint* hashes)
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
            }
            hashes[at] = (uint)((hash ^ hash >> 32) * 0xD6E8FEB86659FD93 >> 32);
        }
    }

    private Twins? Compare(uint* hashes, ReadOnlySpan<int> points, ReadOnlySpan<int> suspects)
    {
        ulong[] wanted = Filter(2 * suspects.Length);
        foreach (int suspect in suspects)
            Add(wanted, hashes[suspect]);
        var near = new List<int>();
        foreach (int point in points)
        {
            ulong bits = Bits(hashes[point]);
            if ((wanted[hashes[point] & (wanted.Length - 1)] & bits) == bits && !ids[point].IsEmpty)
                near.Add(point);
        }
        int[] table = new int[BitOperations.RoundUpToPowerOf2(2 * (uint)near.Count + 1)];
        foreach (int point in near)
        {
            int slot = (int)hashes[point] & (table.Length - 1);
            for (; table[slot] - 1 is >= 0 and int earlier; slot = (slot + 1) & (table.Length - 1))
            {
                if (hashes[earlier] == hashes[point] && ids[earlier].SequenceEqual(ids[point]))
                    return new Twins(Encoding.UTF8.GetString(ids[point]), earlier, point);
            }
            table[slot] = point + 1;
        }
        return null;
    }

    private static int AddUntilMet(ulong[] filter, uint* hashes, int* points, int at, int end)
    {
        while (at < end && !Add(filter, hashes[points[at]]))
            at++;
        return at;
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
