namespace EuclideanMatching;

/// <summary>A set of pairs, in which the order of the two points does not matter.</summary>
internal sealed class PairLookup
{
    private readonly HashSet<long> keys;

    public PairLookup(ReadOnlySpan<(int A, int B)> pairs)
    {
        keys = new HashSet<long>(pairs.Length);
        foreach ((int a, int b) in pairs)
            keys.Add(Key(a, b));
    }

    public bool Contains(int a, int b) => keys.Contains(Key(a, b));

    /// <summary>A long hashes as its halves' exclusive or, which is alike for all neighbours. An odd factor mixes them.</summary>
    private static long Key(int a, int b) => ((long)Math.Min(a, b) << 32 | (uint)Math.Max(a, b)) * 0x2545F4914F6CDD1D;
}
