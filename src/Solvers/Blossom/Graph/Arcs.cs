using System.Runtime.InteropServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>An edge to add. Its cost is even, so that two growing ends meet at a whole time.</summary>
internal readonly record struct CostedEdge(int From, int To, long Cost);

/// <summary>An edge as one of its ends sees it.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Arc(long Cost, int To);

/// <summary>The arcs of one vertex, or the room of one block.</summary>
internal unsafe struct ArcRun
{
    public Arc* First;
    public int Count;

    /// <summary>How many arcs the batch being added brings; otherwise 0.</summary>
    public int Arriving;

    public readonly bool Reaches(int vertex)
    {
        bool found = false;
        for (Arc* arc = First, end = arc + Count; arc < end; arc++)
            found |= arc->To == vertex;
        return found;
    }

    /// <summary>The least cost, or 0 if there is no arc.</summary>
    public readonly long Cheapest()
    {
        long first = Count == 0 ? 0 : MatchingState.Limit;
        for (Arc* arc = First, end = arc + Count; arc < end; arc++)
            first = Branchless.Min(first, arc->Cost);
        return first;
    }

    /// <summary>The least cost and the second least, or zeros if there are not two arcs.</summary>
    public readonly (long First, long Second) TwoCheapest()
    {
        long first = Count < 2 ? 0 : MatchingState.Limit, second = first;
        for (Arc* arc = First, end = arc + Count; arc < end; arc++)
        {
            second = Branchless.Min(second, Branchless.Max(first, arc->Cost));
            first = Branchless.Min(first, arc->Cost);
        }
        return (first, second);
    }
}
