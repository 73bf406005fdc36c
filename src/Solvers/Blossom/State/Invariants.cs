using System.Diagnostics;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>The numbered invariants of docs/blossom.md, checked where assertions are on.</summary>
internal static unsafe class Invariants
{
    [Conditional("DEBUG")]
    public static void AssertBetweenSearches(in MatchingState state, Piece piece)
    {
        using var arena = new Arena();
        var layout = new DualLayout(piece, arena);
        layout.Capture(state, new Workers(1, CancellationToken.None));
        for (int vertex = piece.Begin; vertex < piece.End; vertex++)
        {
            Debug.Assert(state.Vertices[vertex].Rate == Forest.Resting);
            AssertArcs(state, piece, layout, vertex);
            if (state.Top(vertex) == vertex)
                AssertTopNode(state, vertex);
        }
    }

    private static void AssertArcs(in MatchingState state, Piece piece, in DualLayout layout, int vertex)
    {
        ArcRun arcs = state.Arcs[vertex];
        for (Arc* arc = arcs.First; arc < arcs.First + arcs.Count; arc++)
        {
            bool isWall = !piece.Holds(arc->To);
            Debug.Assert(
                isWall ? state.Radius(vertex) <= MatchingState.Share(arc->Cost) : arc->Cost >= layout.LeastCost(vertex, arc->To),
                "1: no edge has negative slack");
            Debug.Assert(
                state.Vertices[vertex].Watched || (!isWall && state.Top(arc->To) == state.Top(vertex)), "4: borders are watched");
        }
    }

    private static void AssertTopNode(in MatchingState state, int node)
    {
        Node record = state.Nodes[node];
        Debug.Assert(
            record.Size % 2 == 1 && (record.Shell < 0 || state.Vertices[node].Level >= state.Shells[record.Shell].StartLevel),
            "2: a blossom is odd, and its dual is at least 0");
        Link mate = record.Mate;
        if (!mate.ReachesVertex)
            return;
        bool isTight = false;
        ArcRun arcs = state.Arcs[mate.From];
        for (Arc* arc = arcs.First; arc < arcs.First + arcs.Count; arc++)
            isTight |= arc->To == mate.To && arc->Cost == state.Radius(mate.From) + state.Radius(mate.To);
        Debug.Assert(isTight && state.Nodes[state.Top(mate.To)].Mate == mate.Reversed, "3: matched edges are tight");
    }
}
