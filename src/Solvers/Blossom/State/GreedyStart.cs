namespace EuclideanMatching.Solvers.Blossom;

/// <summary>The first feasible duals of a piece, with the pairs that they make tight.</summary>
internal static unsafe class GreedyStart
{
    public static void Apply(in MatchingState state, Piece piece)
    {
        for (int vertex = piece.Begin; vertex < piece.End; vertex++)
            state.Reset(vertex, MatchingState.Share(state.Arcs[vertex].Cheapest()));
        for (int vertex = piece.Begin; vertex < piece.End; vertex++)
        {
            if (state.Nodes[vertex].Mate == Link.None)
                RaiseAndMatch(state, piece, vertex);
        }
    }

    private static void RaiseAndMatch(in MatchingState state, Piece piece, int vertex)
    {
        ArcRun arcs = state.Arcs[vertex];
        long radius = arcs.Count == 0 ? 0 : MatchingState.Limit;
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
