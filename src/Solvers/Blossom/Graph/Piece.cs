namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// A run of vertices that is solved on its own. An arc that leaves it ends at a wall, at the arc's
/// <see cref="MatchingState.Share"/>, and any number of vertices may be matched to walls. Both sides keep to their
/// share, so the duals are still feasible when the wall is taken down.
/// </summary>
internal readonly record struct Piece(int Begin, int End)
{
    public int Size => End - Begin;

    public bool Holds(int vertex) => (uint)(vertex - Begin) < (uint)Size;

    /// <summary>One of several equal parts, for sharing out plain loops.</summary>
    public Piece Part(int part, int parts) =>
        new(Begin + (int)((long)Size * part / parts), Begin + (int)((long)Size * (part + 1) / parts));
}
