using System.Runtime.CompilerServices;
using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Along a line or a curve, triangles are missing or very thin, and without the edge that skips a site, that site's dual
/// can sink without bound. So a site's two nearest neighbours are joined if it lies almost straight between them.
/// </summary>
internal static unsafe class Shortcuts
{
    private const double Straightness = 0.99;

    /// <summary>Appends to the edges, which lie within the piece.</summary>
    public static void List(Sites sites, Piece piece, ref ArenaList<CostedEdge> edges, Arena arena)
    {
        NearestTwo* nearest = arena.Allocate<NearestTwo>(piece.Size) - piece.Begin;
        for (int site = piece.Begin; site < piece.End; site++)
            nearest[site] = new NearestTwo();
        for (int at = 0; at < edges.Count; at++)
        {
            // Positive floats sort as their bits do, so one integer holds an edge and its rank.
            long key = (long)BitConverter.SingleToInt32Bits(edges[at].Cost) << 32 | (uint)at;
            nearest[edges[at].From].Offer(key);
            nearest[edges[at].To].Offer(key);
        }
        for (int site = piece.Begin; site < piece.End; site++)
        {
            if (nearest[site].Second == long.MaxValue)
                continue;
            CostedEdge one = edges[(int)nearest[site].First], other = edges[(int)nearest[site].Second];
            CostedEdge shortcut = sites.Edge(one.From ^ one.To ^ site, other.From ^ other.To ^ site);
            if (shortcut.Cost > Straightness * (one.Cost + other.Cost))
                edges.Add(shortcut);
        }
    }

    private struct NearestTwo()
    {
        public long First = long.MaxValue;
        public long Second = long.MaxValue;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Offer(long key)
        {
            Second = Branchless.Min(Second, Branchless.Max(First, key));
            First = Branchless.Min(First, key);
        }
    }
}
