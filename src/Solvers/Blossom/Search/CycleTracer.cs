using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// Finds the odd cycle that a link closes in a tree. Both ends climb in turn, so the cost is the cycle's length.
/// </summary>
internal unsafe struct CycleTracer(MatchingState state, Arena arena)
{
    private ArenaList<int> onePath = new(arena);
    private ArenaList<int> otherPath = new(arena);

    /// <summary>The link joins two outer nodes of one tree. Fills the cycle, and returns its node nearest the root.</summary>
    public int Trace(Link link, ref ArenaList<Link> cycle)
    {
        onePath.Count = otherPath.Count = 0;
        int one = state.Top(link.From), other = state.Top(link.To), ancestor;
        while ((ancestor = Climb(ref one, ref onePath)) < 0 && (ancestor = Climb(ref other, ref otherPath)) < 0)
        {
        }
        cycle.Count = 0;
        for (int at = ClearPath(onePath, ancestor) - 1; at >= 0; at--)
        {
            Link mate = state.Nodes[onePath[at]].Mate;
            cycle.Add(state.Nodes[state.Top(mate.To)].Parent.Reversed);
            cycle.Add(mate.Reversed);
        }
        cycle.Add(link);
        for (int at = 0, below = ClearPath(otherPath, ancestor); at < below; at++)
        {
            Link mate = state.Nodes[otherPath[at]].Mate;
            cycle.Add(mate);
            cycle.Add(state.Nodes[state.Top(mate.To)].Parent);
        }
        return ancestor;
    }

    /// <summary>
    /// Steps to the outer node above, or to -1 past the root. Returns the node if the other path has been there, else -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Climb(ref int outer, ref ArenaList<int> path)
    {
        if (outer < 0)
            return -1;
        Node* node = state.Nodes + outer;
        if (node->OnPath)
            return outer;
        node->OnPath = true;
        path.Add(outer);
        outer = node->Mate.ReachesVertex ? state.Top(state.Nodes[state.Top(node->Mate.To)].Parent.To) : -1;
        return -1;
    }

    /// <summary>Returns how many of the path's nodes are below the ancestor.</summary>
    private readonly int ClearPath(in ArenaList<int> path, int ancestor)
    {
        int below = path.Count;
        for (int at = 0; at < path.Count; at++)
        {
            state.Nodes[path[at]].OnPath = false;
            if (path[at] == ancestor)
                below = at;
        }
        return below;
    }
}
