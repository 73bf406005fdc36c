namespace EuclideanMatching.Solvers.Blossom;

/// <summary>The first feasible duals of a piece, with the pairs that they make tight.</summary>
internal static unsafe class GreedyStart
{
    public static void Apply(in MatchingState state, Piece piece, long ceiling = Search.NoCeiling)
    {
        for (int vertex = piece.Begin; vertex < piece.End; vertex++)
            state.Reset(vertex, Math.Min(ceiling, MatchingState.Share(state.Arcs[vertex].Cheapest())));
        RaiseAndMatch(state, piece, piece, ceiling);
    }

    /// <summary>Gives each unmatched one of some single vertices the greatest radius that the others' leave room for.</summary>
    public static void RaiseAndMatch(in MatchingState state, Piece piece, Piece vertices, long ceiling)
    {
        for (int vertex = vertices.Begin; vertex < vertices.End; vertex++)
        {
            if (state.Nodes[vertex].Mate == Link.None)
                RaiseAndMatch(state, piece, vertex, ceiling);
        }
    }

    private static void RaiseAndMatch(in MatchingState state, Piece piece, int vertex, long ceiling)
    {
        ArcRun arcs = state.Arcs[vertex];
        long radius = Math.Min(ceiling, arcs.Count == 0 ? 0 : MatchingState.Limit);
        for (Arc* arc = arcs.First; arc < arcs.First + arcs.Count; arc++)
            radius = Branchless.Min(
                radius, piece.Holds(arc->To) ? arc->Cost - state.Vertices[arc->To].Level : MatchingState.Share(arc->Cost));
        state.Vertices[vertex].Level = radius;
        for (Arc* arc = arcs.First; arc < arcs.First + arcs.Count; arc++)
        {
            if (piece.Holds(arc->To) && arc->Cost - state.Vertices[arc->To].Level == radius
                && !state.Nodes[arc->To].Mate.ReachesVertex)
            {
                state.Nodes[vertex].Mate = new Link(vertex, arc->To);
                state.Nodes[arc->To].Mate = new Link(arc->To, vertex);
                return;
            }
        }
    }
}
