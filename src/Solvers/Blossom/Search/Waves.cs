using System.Numerics;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// Where costs differ by orders of magnitude, a tree among long edges moves duals so far that it undoes every blossom it meets
/// among short ones. So there the trees start in waves, the coarsest first, and the fine work is done only once.
/// </summary>
internal static unsafe class Waves
{
    private const int LeastPieceSize = 1 << 12;
    private const int SampleSize = 16;
    private const int OctavesPerWave = 2;

    /// <summary>Over a narrower range, waves only make trees look further for a partner.</summary>
    private const int LeastOctaves = 5;

    /// <summary>Writes each root's wave, from 0, and returns the number of waves.</summary>
    public static int Assign(in MatchingState state, Piece piece, in ArenaList<int> roots, int* waves)
    {
        int coarsest = 0, finest = int.MaxValue;
        for (int at = 0; at < roots.Count && piece.Size >= LeastPieceSize; at++)
        {
            waves[at] = OctaveAround(state, piece, roots[at]);
            (coarsest, finest) = (Math.Max(coarsest, waves[at]), Math.Min(finest, waves[at]));
        }
        bool isWide = coarsest - finest >= LeastOctaves;
        for (int at = 0; at < roots.Count; at++)
            waves[at] = isWide ? (coarsest - waves[at]) / OctavesPerWave : 0;
        return isWide ? (coarsest - finest) / OctavesPerWave + 1 : 1;
    }

    /// <summary>
    /// The mean binary exponent of the cheapest arcs of vertices with nearby numbers, which are nearby in space.
    /// </summary>
    private static int OctaveAround(in MatchingState state, Piece piece, int root)
    {
        int first = Math.Clamp(root - SampleSize / 2, piece.Begin, piece.End - SampleSize), sum = 0;
        for (int vertex = first; vertex < first + SampleSize; vertex++)
            sum += BitOperations.Log2((ulong)Math.Abs(state.Arcs[vertex].Cheapest()));
        return sum / SampleSize;
    }
}
