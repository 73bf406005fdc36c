using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Blossom;

// Edmonds' four operations: grow, augment, shrink and expand. The nodes of a tree form a ring, in no particular order.
internal sealed unsafe partial class Search
{
    private const int Outer = 1;
    private const int Inner = -1;

    private ArenaList<Link> cycle;
    private ArenaList<int> onePath;
    private ArenaList<int> otherPath;

    private void PlantTree(int node)
    {
        Node* root = state.Nodes + node;
        state.Vertices[node].Tree = root->PreviousInTree = root->NextInTree = node;
        root->FirstReminder = -1;
        SetRate(node, Outer);
        Wake(node);
        trees++;
    }

    /// <summary>
    /// Acts on a tight link from an outer node to one that is not inner. Returns whether the outer node's tree lives on.
    /// </summary>
    private bool Touch(Link link)
    {
        int outer = state.Top(link.From), reached = state.Top(link.To);
        if (state.Vertices[reached].Rate == Outer)
        {
            if (state.Vertices[reached].Tree == state.Vertices[outer].Tree)
            {
                Shrink(link);
                return true;
            }
            int otherTree = Augment(link.Reversed);
            SendReminders(Augment(link));
            SendReminders(otherTree);
            return false;
        }
        if (state.Nodes[reached].Mate.ReachesVertex)
        {
            Grow(outer, link.Reversed);
            return true;
        }
        // The node waits for a later wave, or is matched to a wall, which lets go at no cost.
        if (state.Nodes[reached].Mate == Link.None)
            unmatched--;
        state.Nodes[reached].Mate = link.Reversed;
        SendReminders(Augment(link));
        return false;
    }

    /// <summary>Hangs a matched pair of nodes under an outer node, by the link from the first of them.</summary>
    private void Grow(int outer, Link toOuter)
    {
        int inner = state.Top(toOuter.From), mate = state.Top(state.Nodes[inner].Mate.To);
        JoinAsInner(inner, toOuter, outer);
        Join(mate, Outer, outer);
        Wake(mate);
    }

    /// <summary>
    /// Matches the link's outer node by it, flips the path from there to the root, and dissolves the tree, whose number it
    /// returns.
    /// </summary>
    private int Augment(Link link)
    {
        unmatched--;
        int start = state.Top(link.From);
        for (Node* outer = state.Nodes + start; ; outer = state.Nodes + state.Top(link.From))
        {
            Link up = outer->Mate;
            outer->Mate = link;
            if (!up.ReachesVertex)
                break;
            Node* inner = state.Nodes + state.Top(up.To);
            inner->Mate = inner->Parent;
            link = inner->Parent.Reversed;
        }
        Dissolve(start);
        return state.Vertices[start].Tree;
    }

    private void Dissolve(int member)
    {
        int node = member;
        do
        {
            SetRate(node, 0);
            node = state.Nodes[node].NextInTree;
        }
        while (node != member);
        trees--;
    }

    /// <summary>Turns the odd cycle that a link between two outer nodes of one tree closes into one outer node.</summary>
    private void Shrink(Link link)
    {
        int ancestor = TraceCycle(link);
        Link mate = state.Nodes[ancestor].Mate;
        int heavyPosition = Nesting.HeavyPosition(state, cycle), heavy = state.Top(cycle[heavyPosition].From);
        for (int at = 0; at < cycle.Count; at++)
        {
            int child = state.Top(cycle[at].From);
            if (state.Vertices[child].Rate == Inner)
                Wake(child);
            SetRate(child, 0);
            if (child != heavy)
                Leave(child);
        }
        Nesting.Merge(state, cycle, heavyPosition);
        state.Nodes[heavy].Mate = mate;
        SetRate(heavy, Outer);
    }

    /// <summary>
    /// Fills the cycle and returns its node nearest the root. Both ends climb in turn, so the cost is the cycle's length.
    /// </summary>
    private int TraceCycle(Link link)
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
    private int Climb(ref int outer, ref ArenaList<int> path)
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
    private int ClearPath(in ArenaList<int> path, int ancestor)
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

    /// <summary>Opens an inner blossom whose dual is 0. The even side of its cycle stays in the tree; the other leaves.</summary>
    private void Expand(int blossom)
    {
        Link toOuter = state.Nodes[blossom].Parent;
        int anchor = state.Top(toOuter.To);
        Leave(blossom);
        SetRate(blossom, 0);
        int exit = Nesting.Split(state, piece, blossom, state.Nodes[blossom].Mate.From, watchAll: HasCeiling, ref cycle);
        int length = cycle.Count, at = Nesting.PositionOf(state, cycle, toOuter.From);
        bool forwards = (exit - at + length) % length % 2 == 0;
        JoinAsInner(state.Top(toOuter.From), toOuter, anchor);
        while (at != exit)
        {
            at = (at + (forwards ? 2 : length - 2)) % length;
            toOuter = forwards ? cycle[(at + length - 1) % length].Reversed : cycle[at];
            Join(state.Top(toOuter.To), Outer, anchor);
            JoinAsInner(state.Top(toOuter.From), toOuter, anchor);
        }
        for (at = 0; at < length; at++)
        {
            int child = state.Top(cycle[at].From);
            if (state.Vertices[child].Rate == Outer)
                Wake(child);
            else if (state.Vertices[child].Rate == 0)
                HastenNeighbours(child);
        }
    }

    private long ExpiryTime(int innerBlossom) =>
        state.Vertices[innerBlossom].Level - state.Shells[state.Nodes[innerBlossom].Shell].StartLevel;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void JoinAsInner(int node, Link toOuter, int member)
    {
        state.Nodes[node].Parent = toOuter;
        Join(node, Inner, member);
        if (state.Nodes[node].Shell >= 0)
            events.Push(ExpiryTime(node), ~node);
    }

    /// <summary>Adds the node to the tree of <paramref name="member"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(int node, int rate, int member)
    {
        Debug.Assert(state.Vertices[node].Rate == 0);
        Node* nodes = state.Nodes;
        int next = nodes[member].NextInTree;
        state.Vertices[node].Tree = state.Vertices[member].Tree;
        nodes[node].PreviousInTree = member;
        nodes[node].NextInTree = next;
        nodes[member].NextInTree = nodes[next].PreviousInTree = node;
        SetRate(node, rate);
    }

    private void Leave(int node)
    {
        Node* nodes = state.Nodes;
        nodes[nodes[node].PreviousInTree].NextInTree = nodes[node].NextInTree;
        nodes[nodes[node].NextInTree].PreviousInTree = nodes[node].PreviousInTree;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetRate(int node, int rate)
    {
        Vertex* record = state.Vertices + node;
        record->Level = MatchingState.WithinLimit(record->Level + (record->Rate - rate) * now);
        record->Rate = rate;
    }
}
