namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// Lowers radii between searches, which is always feasible, at the price of the pairs and blossoms that relied on them.
/// </summary>
internal unsafe struct DualRepair(MatchingState state, Piece piece, Arena arena)
{
    private ArenaList<Link> cycle = new(arena);

    /// <summary>Gives a new edge the slack that it lacks. At most four nodes lose their mates.</summary>
    public void MakeFeasible(CostedEdge edge)
    {
        // A blossom around both ends adds nothing to the edge's slack, but it must go before anything inside can shrink.
        while (state.Top(edge.From) == state.Top(edge.To))
        {
            Unmatch(state.Top(edge.From));
            Peel(edge.From);
        }
        long excess = state.Radius(edge.From) + state.Radius(edge.To) - edge.Cost;
        if (excess > 0)
            Lower(state.Nodes[state.Top(edge.From)].Size <= state.Nodes[state.Top(edge.To)].Size ? edge.From : edge.To, excess);
    }

    /// <summary>
    /// Takes the amount from the vertex's sets, outermost first, and then from its own dual. Leaves its node unmatched.
    /// </summary>
    public void Lower(int vertex, long amount)
    {
        Unmatch(state.Top(vertex));
        while (true)
        {
            int node = state.Top(vertex);
            if (state.Nodes[node].Shell < 0 || OwnDual(node) >= amount)
            {
                state.Vertices[node].Level = MatchingState.WithinLimit(state.Vertices[node].Level - amount);
                return;
            }
            amount -= OwnDual(node);
            Peel(vertex);
        }
    }

    private readonly long OwnDual(int blossom) =>
        state.Vertices[blossom].Level - state.Shells[state.Nodes[blossom].Shell].StartLevel;

    /// <summary>Removes the unmatched blossom around the vertex. Its other children keep their duals and pair up.</summary>
    private void Peel(int vertex)
    {
        int blossom = state.Top(vertex);
        state.Vertices[blossom].Level -= OwnDual(blossom);
        Nesting.Split(state, piece, blossom, vertex, ref cycle);
    }

    private readonly void Unmatch(int node)
    {
        Link mate = state.Nodes[node].Mate;
        if (mate.ReachesVertex)
            state.Nodes[state.Top(mate.To)].Mate = Link.None;
        state.Nodes[node].Mate = Link.None;
    }
}
