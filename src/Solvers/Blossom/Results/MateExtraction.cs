namespace EuclideanMatching.Solvers.Blossom;

/// <summary>Works out the pairs inside blossoms, which the search leaves open, without changing the state.</summary>
internal static unsafe class MateExtraction
{
    /// <summary>
    /// Writes the mate of each vertex whose top node is among <paramref name="nodes"/>, or -1 for one that is unmatched or
    /// matched to a wall.
    /// </summary>
    public static void Write(in MatchingState state, in DualLayout layout, Piece nodes, int* mates)
    {
        using var arena = new Arena();
        var open = new ArenaList<OpenBlossom>(arena);
        var cycle = new ArenaList<(int Child, Link ToNext)>(arena);
        for (int node = nodes.Begin; node < nodes.End; node++)
        {
            if (state.Top(node) != node)
                continue;
            Link mate = state.Nodes[node].Mate;
            int baseVertex = mate == Link.None ? state.Nodes[node].Tallest : mate.From;
            mates[baseVertex] = mate.ReachesVertex ? mate.To : -1;
            if (state.Nodes[node].Shell >= 0)
                open.Add(new OpenBlossom(node, state.Nodes[node].Shell, state.Nodes[node].Size, baseVertex));
            while (open.Count > 0)
                PairChildren(state, layout.Places, open.Pop(), ref open, ref cycle, mates);
        }
    }

    private static void PairChildren(
        in MatchingState state, int* places, OpenBlossom blossom, ref ArenaList<OpenBlossom> open,
        ref ArenaList<(int Child, Link ToNext)> cycle, int* mates)
    {
        Shell shell = state.Shells[blossom.Shell];
        cycle.Count = 0;
        cycle.Add((blossom.Node, shell.HeavyToNext));
        int basePosition = 0;
        for (int light = blossom.Shell, left = blossom.Size - shell.HeavySize; left > 0;)
        {
            Node* child = state.Nodes + light;
            if (places[light] <= places[blossom.BaseVertex])
                basePosition = cycle.Count;
            cycle.Add((light, child->Parent));
            left -= child->Size;
            light = state.Vertices[child->LastMember].NextMember;
        }

        int baseVertex = blossom.BaseVertex;
        for (int step = 0, at = basePosition; step < cycle.Count; step++, at = at + 1 == cycle.Count ? 0 : at + 1)
        {
            (int child, Link link) = cycle[at];
            if (step % 2 == 1)
            {
                (mates[link.From], mates[link.To]) = (link.To, link.From);
                baseVertex = link.From;
            }
            (int childShell, int size) = at == 0
                ? (shell.HeavyShell, shell.HeavySize)
                : (state.Nodes[child].Shell, state.Nodes[child].Size);
            if (childShell >= 0)
                open.Add(new OpenBlossom(child, childShell, size, baseVertex));
            baseVertex = link.To;
        }
    }

    /// <summary>A blossom whose base is matched already, and whose other members are not.</summary>
    private readonly record struct OpenBlossom(int Node, int Shell, int Size, int BaseVertex);
}
