namespace EuclideanMatching.Solvers.Blossom;

/// <summary>Readies a piece for a search: forgets the last one's events, and takes down the walls that lie inside it.</summary>
internal static unsafe class Reopening
{
    /// <summary>Returns the unmatched nodes below the ceiling, each with even radii. Those at it are matched to it.</summary>
    public static ArenaList<int> Apply(in MatchingState state, Piece piece, long ceiling, Arena arena)
    {
        var repair = new DualRepair(state, piece, arena);
        ArenaList<int> roots = Unmatched(state, piece, arena);
        int kept = 0;
        for (int at = 0; at < roots.Count; at++)
        {
            int node = roots[at], tallest = state.Nodes[node].Tallest;
            if (state.Radius(tallest) == ceiling)
            {
                state.Nodes[node].Mate = Link.ToWall(tallest, Link.BehindCeiling);
                continue;
            }
            // Tight edges keep a radius's parity, so if all roots start even, the slack between outer nodes always halves.
            if ((state.Vertices[node].Level & 1) != 0)
                repair.Lower(node, 1);
            roots[kept++] = node;
        }
        roots.Count = kept;
        return roots;
    }

    /// <summary>Returns the nodes that are matched to no vertex, and to no wall around the piece.</summary>
    public static ArenaList<int> Unmatched(in MatchingState state, Piece piece, Arena arena)
    {
        var nodes = new ArenaList<int>(arena);
        for (int vertex = piece.Begin; vertex < piece.End; vertex++)
        {
            Vertex* record = state.Vertices + vertex;
            record->Due = Vertex.NeverDue;
            record->AwaitsScan = false;
            record->Arcs = state.Arcs[vertex].First;
            record->ArcCount = state.Arcs[vertex].Count;

            if (state.Top(vertex) != vertex || state.Nodes[vertex].Mate.ReachesVertex)
                continue;
            ref Link mate = ref state.Nodes[vertex].Mate;
            if (piece.Holds(mate.BehindWall) || mate.BehindWall == Link.BehindCeiling)
                mate = Link.None;
            if (mate.To == Link.None.To)
                nodes.Add(vertex);
        }
        return nodes;
    }
}
