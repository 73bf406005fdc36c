namespace EuclideanMatching.Solvers.Blossom;

/// <summary>Readies a piece for a search: forgets the last one's events, and takes down the walls that lie inside it.</summary>
internal static unsafe class Reopening
{
    /// <summary>
    /// Returns the unmatched nodes, each with even radii. With <paramref name="watchAll"/>, every vertex is watched too, since
    /// any may reach a ceiling.
    /// </summary>
    public static ArenaList<int> Apply(in MatchingState state, Piece piece, bool watchAll, Arena arena)
    {
        var repair = new DualRepair(state, piece, arena);
        var roots = new ArenaList<int>(arena);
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
            if (mate.To != Link.None.To)
                continue;
            // Tight edges keep a radius's parity, so if all roots start even, the slack between outer nodes always halves.
            if ((state.Vertices[vertex].Level & 1) != 0)
                repair.Lower(vertex, 1);
            roots.Add(vertex);
        }
        for (int vertex = piece.Begin; watchAll && vertex < piece.End; vertex++)
            state.Watch(vertex);
        return roots;
    }
}
