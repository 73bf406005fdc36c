namespace EuclideanMatching.Formats;

/// <summary>How much a matrix's first row or column of numbers looks like labels.</summary>
internal enum LabelOdds
{
    None,
    Possible,
    Likely,
    Sure,
}

/// <summary>Weighs a line of distinct whole numbers against the lines of costs that run beside it.</summary>
internal static class LabelSigns
{
    /// <param name="line">The numbers.</param>
    /// <param name="others">Some of the other rows or columns, with NaN where a cell holds no number.</param>
    /// <param name="isAnnounced">Whether the word in the corner says what the labels would be.</param>
    public static LabelOdds Of(double[] line, double[][] others, bool isAnnounced = false)
    {
        double[] costs = [.. others.SelectMany(other => other).Where(double.IsFinite)];
        if (line.Length < 2 || costs.Length == 0)
            return LabelOdds.None;
        bool ascends = line.SequenceEqual(line.Order()), counts = ascends && line[^1] - line[0] == line.Length - 1;
        bool standsApart = line.Min() > 3 * costs.Max(Math.Abs) && line.Max() < 10 * line.Min();
        bool isAloneWhole = costs.Length > 5 && 10 * costs.Count(cost => !double.IsInteger(cost)) > 7 * costs.Length;
        bool isAloneSorted = ascends && line.Length > 5 && !others.Any(Ascends);
        int signs = (standsApart ? 1 : 0) + (isAloneWhole && line.Length > 3 ? 1 : 0) + (isAloneSorted ? 1 : 0);
        bool isEven = ascends && IsEven(line) && line.Length > (counts ? 2 : 3);
        if (isAnnounced)
            return counts || isEven || signs > 0 ? LabelOdds.Sure : LabelOdds.Likely;
        // Ranks of preference often start with 1, 2, 3, and costs from a formula are in order throughout.
        if (others.All(other => other.Order().SequenceEqual(line.Order())))
            return isEven && line.Length > 3 ? LabelOdds.Possible : LabelOdds.None;
        if (signs > 1 || standsApart && counts)
            return LabelOdds.Likely;
        if (isEven && others.Length > 1 && !others.All(IsEven))
        {
            // A small example often has the costs 1, 2, 3 in its first row.
            bool completesSquare = others.Length + 1 == line.Length && line[^1] < 7;
            return completesSquare || others.All(Ascends) ? LabelOdds.Possible : LabelOdds.Likely;
        }
        return signs > 0 && line.Length > 2 ? LabelOdds.Possible : LabelOdds.None;
    }

    /// <summary>Whether so many costs like the others would all be whole in fewer than one line of ten.</summary>
    public static bool IsRarelyWhole(int count, double[][] others)
    {
        double[] costs = [.. others.SelectMany(other => other).Where(double.IsFinite)];
        return Math.Pow((costs.Count(double.IsInteger) + 1.0) / (costs.Length + 1), count) < 0.1;
    }

    /// <summary>Whether a word is part of each label, as Crane is of Crane A, or is alone in being no code.</summary>
    public static bool DiffersInKind(string word, string[] labels) =>
        labels.Length > 1 && word.Length > 2 && labels.All(label => label.Contains(word, StringComparison.OrdinalIgnoreCase))
        || labels.Length > 2 && !IsCode(word) && labels.All(IsCode);

    private static bool IsCode(string label) => label.Any(char.IsDigit) || label.Length == 1 && char.IsAscii(label[0])
        || label.Any(char.IsUpper) && !label.Any(char.IsLower);

    /// <summary>A diagonal and forbidden pairs do not break the order.</summary>
    private static bool Ascends(double[] line)
    {
        double[] values = [.. line.Where((value, at) => double.IsFinite(value) && (value != 0 || at == 0))];
        return values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second);
    }

    private static bool IsEven(double[] line) =>
        line.Zip(line.Skip(1), (a, b) => Math.Abs(a - b)).Distinct().Count() == 1;
}
