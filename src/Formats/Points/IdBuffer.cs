using System.Runtime.CompilerServices;

namespace EuclideanMatching.Formats;

/// <summary>Gathers the ids of one block after another.</summary>
internal sealed class IdBuffer
{
    private readonly TextBuffer text = new();
    private int[] ends = new int[16];

    public int Count { get; private set; }

    public int Bytes => text.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> id)
    {
        if (Count == ends.Length)
            ends = CopyOfEnds(2 * Count);
        ends[Count++] = text.Add(id).Length;
    }

    /// <summary>Hands over what was gathered, and starts afresh.</summary>
    public IdBlock Take()
    {
        var block = new IdBlock(text.Written.ToArray(), CopyOfEnds(Count));
        text.Clear();
        Count = 0;
        return block;
    }

    private int[] CopyOfEnds(int length)
    {
        int[] copy = new int[length];
        Array.Copy(ends, copy, Count);
        return copy;
    }
}

/// <summary>The ids of a run of rows, end to end, and where each ends.</summary>
internal sealed record IdBlock(byte[] Text, int[] Ends)
{
    public static IdBlock Empty { get; } = new([], []);
}
