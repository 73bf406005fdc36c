using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>Turns the rows of a file of pairs into a matching.</summary>
internal static class PairRows
{
    /// <summary>Why the rows are no matching of the input, or null. Unpaired points need not be listed.</summary>
    public static string? FaultOf(IReadOnlyList<PairRow> rows, RuledInput input, bool mayLeaveOut, out Matching matching)
    {
        var mates = new int[input.Count];
        var listed = new bool[input.Count];
        mates.AsSpan().Fill(Matching.Unmatched);
        matching = new Matching(mates);
        foreach (PairRow row in rows)
        {
            if (Take(row.RowA, listed, input) is string fault)
                return fault;
            if (row.RowB is not int rowB)
                continue;
            if (Take(rowB, listed, input) is string other)
                return other;
            (mates[row.RowA - 1], mates[rowB - 1]) = (rowB - 1, row.RowA - 1);
        }

        int unpaired = mates.AsSpan().Count(Matching.Unmatched);
        if (unpaired <= 1 || mayLeaveOut)
            return null;
        int unlisted = Array.IndexOf(listed, false);
        int missing = unlisted >= 0 ? unlisted : Array.IndexOf(mates, Matching.Unmatched);
        return $"Row {missing + 1} is missing from the pairs; in all, {unpaired} of {input.Count} points have no mate."
            + (unlisted >= 0 ? "" : "\nIf solve had rules, such as --within or --leave-out, give verify the same.");
    }

    private static string? Take(int row, bool[] listed, RuledInput input)
    {
        if (row < 1 || row > listed.Length)
            return $"Row {row} does not exist: the input has {input.Counted(listed.Length)}.";
        if (listed[row - 1])
            return $"Row {row} is repeated.";
        listed[row - 1] = true;
        return null;
    }
}
