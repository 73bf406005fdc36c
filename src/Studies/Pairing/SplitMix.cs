namespace EuclideanMatching.Studies;

/// <summary>Steele, Lea and Flood's SplitMix64. Stored proofs and published arms depend on it, so it never changes.</summary>
internal static class SplitMix
{
    /// <summary>The generator's output at an index, from 0.</summary>
    public static ulong Output(ulong seed, int index)
    {
        ulong bits = seed + ((ulong)index + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
