namespace EuclideanMatching.Studies.Tests;

/// <summary>Short ways to make a study.</summary>
internal static class Made
{
    public static string[] Ids(int count) => [.. Enumerable.Range(1, count).Select(row => $"r{row}")];

    public static StudyColumn Numbers(string name, params double[] values) => StudyColumn.Numbers(name, values);

    /// <summary>One letter is one label, and a dot is a gap.</summary>
    public static StudyColumn Letters(string name, string letters) =>
        StudyColumn.Category(name, letters.Select(letter => letter == '.' ? null : letter.ToString()));

    public static Study Of(params StudyColumn[] covariates) => new() { Ids = Ids(covariates[0].Count), Covariates = covariates };

    public static double[] Draws(Random random, int count, int levels) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(levels) / 10.0)];

    public static double Distance(this StudyResult result, int rowA, int rowB) =>
        result.Points.Distance(result.RowOfPoint.Span.IndexOf(rowA), result.RowOfPoint.Span.IndexOf(rowB));

    public static int[] Partners(this StudyResult result) => [.. result.Rows.Select(row => row.Partner ?? Matching.Unmatched)];
}
