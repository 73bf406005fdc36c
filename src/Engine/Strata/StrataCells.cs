namespace EuclideanMatching;

/// <summary>The cells of all the parts of <see cref="SplitProblem"/>, in the numbers of the whole input.</summary>
internal sealed class StrataCells
{
    private readonly int?[] wholeCells;

    /// <param name="parts">The parts.</param>
    /// <param name="cuts">The cells of each part in its own numbers, or null if it was too small to cut.</param>
    public StrataCells(Partition parts, Partition?[] cuts)
    {
        wholeCells = new int?[parts.CellCount];
        List<int> points = [], starts = [0];
        for (int part = 0; part < parts.CellCount; part++)
        {
            ReadOnlySpan<int> members = parts[part];
            Partition cut = cuts[part] ?? Partition.Empty;
            for (int cell = 0; cell < cut.CellCount; cell++)
            {
                // As with no rules, a call that covers everything gets the points in their own order.
                if (cut[cell].Length == members.Length)
                {
                    wholeCells[part] = starts.Count - 1;
                    points.AddRange(members);
                }
                else
                {
                    DivideAPart |= cut[cell].Length >= 2;
                    foreach (int point in cut[cell])
                        points.Add(members[point]);
                }
                PairableCount += cut[cell].Length >= 2 ? 1 : 0;
                starts.Add(points.Count);
            }
        }
        All = new Partition([.. points], [.. starts]);
    }

    /// <summary>The cells. They have no boxes, since those of different parts would lie on top of each other.</summary>
    public Partition All { get; }

    /// <summary>The number of cells of two points or more.</summary>
    public int PairableCount { get; }

    /// <summary>Whether some part is shared between calls, so that nothing can be proven.</summary>
    public bool DivideAPart { get; }

    /// <summary>The cell that holds all of a part, if there is one.</summary>
    public int? CellThatIs(int part) => wholeCells[part];
}
