using System.Diagnostics;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>Makes and unmakes blossoms. A cycle is a list of links, each from one child to the next.</summary>
internal static unsafe class Nesting
{
    /// <summary>The largest child, as a position in the cycle.</summary>
    public static int HeavyPosition(in MatchingState state, in ArenaList<Link> cycle)
    {
        int position = 0, size = 0;
        for (int at = 0; at < cycle.Count; at++)
        {
            int childSize = state.Nodes[state.Top(cycle[at].From)].Size;
            if (childSize > size)
                (position, size) = (at, childSize);
        }
        return position;
    }

    /// <summary>Turns the heavy child into a blossom of the whole cycle, with a dual of 0. No child may be moving.</summary>
    public static void Merge(in MatchingState state, in ArenaList<Link> cycle, int heavyPosition)
    {
        Debug.Assert(cycle.Count % 2 == 1 && cycle.Count >= 3);
        int heavy = state.Top(cycle[heavyPosition].From), firstLight = state.Top(cycle[heavyPosition].To);
        Node* blossom = state.Nodes + heavy;
        long level = state.Vertices[heavy].Level;
        state.Shells[firstLight] = new Shell
        {
            StartLevel = level,
            HeavyToNext = cycle[heavyPosition],
            HeavyShell = blossom->Shell,
            HeavySize = blossom->Size,
            HeavyLastMember = blossom->LastMember,
            HeavyTallest = blossom->Tallest,
        };
        blossom->Shell = firstLight;

        for (int step = 1, at = heavyPosition; step < cycle.Count; step++)
        {
            at = at + 1 == cycle.Count ? 0 : at + 1;
            int light = state.Top(cycle[at].From);
            Node* child = state.Nodes + light;
            child->Parent = cycle[at];
            state.Vertices[blossom->LastMember].NextMember = light;
            blossom->LastMember = child->LastMember;
            blossom->Size += child->Size;
            long shift = state.Vertices[light].Level - level;
            for (int member = light, left = child->Size; left > 0; left--, member = state.Vertices[member].NextMember)
            {
                Relabel(state, member, heavy, shift);
                if (state.Vertices[member].Watched)
                    state.AddToWatchList(member, heavy);
            }
            bool isTaller = state.Vertices[child->Tallest].Offset > state.Vertices[blossom->Tallest].Offset;
            blossom->Tallest += (child->Tallest - blossom->Tallest) * (isTaller ? 1 : 0);
        }
    }

    /// <summary>
    /// Undoes <see cref="Merge"/> for a blossom that is not moving and whose dual is 0, and lists its cycle.
    /// The child that holds <paramref name="baseVertex"/> gets the blossom's mate, and the others pair up.
    /// </summary>
    /// <returns>The position of that child.</returns>
    public static int Split(in MatchingState state, Piece piece, int heavy, int baseVertex, ref ArenaList<Link> cycle)
    {
        Node* blossom = state.Nodes + heavy;
        Shell shell = state.Shells[blossom->Shell];
        Debug.Assert(state.Vertices[heavy].Rate == 0 && state.Vertices[heavy].Level == shell.StartLevel);
        cycle.Count = 0;
        cycle.Add(shell.HeavyToNext);
        for (int light = blossom->Shell, left = blossom->Size - shell.HeavySize; left > 0;)
        {
            Node* child = state.Nodes + light;
            cycle.Add(child->Parent);
            Release(state, light, shell.StartLevel - state.Vertices[light].Level);
            left -= child->Size;
            light = state.Vertices[child->LastMember].NextMember;
        }
        WatchNewBorders(state, piece, heavy, shell);
        (blossom->Shell, blossom->Size, blossom->LastMember) = (shell.HeavyShell, shell.HeavySize, shell.HeavyLastMember);
        blossom->Tallest = shell.HeavyTallest;

        int basePosition = PositionOf(state, cycle, baseVertex);
        Link mate = blossom->Mate;
        for (int step = 1; step < cycle.Count; step += 2)
        {
            int at = basePosition + step;
            Link link = cycle[at < cycle.Count ? at : at - cycle.Count];
            state.Nodes[state.Top(link.From)].Mate = link;
            state.Nodes[state.Top(link.To)].Mate = link.Reversed;
        }
        state.Nodes[state.Top(baseVertex)].Mate = mate;
        return basePosition;
    }

    public static int PositionOf(in MatchingState state, in ArenaList<Link> cycle, int vertex)
    {
        int at = 0;
        while (state.Top(cycle[at].From) != state.Top(vertex))
            at++;
        return at;
    }

    private static void Release(in MatchingState state, int light, long shift)
    {
        state.Nodes[light].FirstWatched = -1;
        for (int member = light, left = state.Nodes[light].Size; left > 0; left--, member = state.Vertices[member].NextMember)
        {
            state.Unwatch(member);
            Relabel(state, member, light, shift);
        }
    }

    /// <summary>
    /// Edges between the children were inside the blossom, where nobody had to watch them. Each has a light end.
    /// </summary>
    private static void WatchNewBorders(in MatchingState state, Piece piece, int heavy, in Shell shell)
    {
        if (shell.HeavySize == 1)
            state.Watch(heavy);
        int member = state.Nodes[heavy].Shell;
        for (int left = state.Nodes[heavy].Size - shell.HeavySize; left > 0; left--, member = state.Vertices[member].NextMember)
        {
            if (shell.HeavySize == 1 || WatchHeavyNeighbours(state, piece, member, heavy))
                state.Watch(member);
        }
    }

    /// <summary>Returns whether the vertex is on its own node's border.</summary>
    private static bool WatchHeavyNeighbours(in MatchingState state, Piece piece, int vertex, int heavy)
    {
        Vertex* vertices = state.Vertices;
        ArcRun arcs = state.Arcs[vertex];
        int own = vertices[vertex].Top, differs = 0;
        for (Arc* arc = arcs.First, end = arc + arcs.Count; arc < end; arc++)
        {
            if (!piece.Holds(arc->To))
            {
                differs = 1;
                continue;
            }
            Vertex* other = vertices + arc->To;
            differs |= other->Top ^ own;
            if (((other->Top ^ heavy) | (other->Watched ? 1 : 0)) == 0)
                state.AddToWatchList(arc->To, heavy);
        }
        return differs != 0;
    }

    private static void Relabel(in MatchingState state, int vertex, int top, long shift)
    {
        Vertex* record = state.Vertices + vertex;
        record->Top = top;
        record->Offset = MatchingState.WithinLimit(record->Offset + shift);
    }
}
