namespace EuclideanMatching.Solvers;

/// <summary>
/// Why some vertices must stay unpaired. Each group of odd size needs a partner from outside, and only the barrier has any. This
/// is Tutte's condition.
/// </summary>
/// <typeparam name="TVertex">The caller's type for a vertex.</typeparam>
public sealed class GraphObstacle<TVertex>
{
    private const int MostNamed = 8, MostNamedInGroup = 4;

    internal GraphObstacle(TVertex[] barrier, IReadOnlyList<TVertex>[] oddGroups) => (Barrier, OddGroups) = (barrier, oddGroups);

    /// <summary>The only partners that the groups have outside themselves. It may be empty.</summary>
    public IReadOnlyList<TVertex> Barrier { get; }

    /// <summary>They outnumber the barrier by as many as stay unpaired. The smallest come first.</summary>
    public IReadOnlyList<IReadOnlyList<TVertex>> OddGroups { get; }

    /// <summary>The obstacle in words, with the first few names.</summary>
    public override string ToString()
    {
        if (Barrier.Count == 0 && OddGroups.Count == 1)
            return "The number of vertices is odd, so one must stay unpaired.";
        string groups = $"{Wording.Count(OddGroups.Count, "group")} of odd size: "
            + string.Join(", ", OddGroups.Take(MostNamed).Select(group => $"{{{Names(group, MostNamedInGroup)}}}"))
            + (OddGroups.Count > MostNamed ? $" and {Wording.Count(OddGroups.Count - MostNamed)} more" : "");
        string cause = Barrier.Count == 0
            ? $"No edge leaves {groups}."
            : $"{Wording.Count(Barrier.Count, "vertex", "vertices")} ({Names(Barrier, MostNamed)}) "
                + $"{Wording.Noun(Barrier.Count, "is the only partner", "are the only partners")} of {groups}.";
        return $"{cause} An odd group needs a partner from outside, so "
            + $"{Wording.Count(OddGroups.Count - Barrier.Count, "vertex", "vertices")} must stay unpaired.";
    }

    private static string Names(IReadOnlyList<TVertex> vertices, int most) =>
        string.Join(", ", vertices.Take(most).Select(vertex => Wording.Quote(FormattableString.Invariant($"{vertex}"))))
        + (vertices.Count > most ? $" and {Wording.Count(vertices.Count - most)} more" : "");
}
