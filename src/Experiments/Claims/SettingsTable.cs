namespace EuclideanMatching.Experiments;

/// <summary>The figures of every setting of a sweep, as text.</summary>
public static class SettingsTable
{
    /// <summary>The first column holds words, and the others numbers.</summary>
    public static string[] Headings => ["Solver", "n", "w asked", "w = n/k²", "Cells", "Mean length", "Gap, %", "Time, ms"];

    public static IEnumerable<string[]> Rows(Findings findings) => findings.Settings.Select(Row);

    private static string[] Row(Setting setting) =>
    [
        setting.Solver,
        Wording.Count(setting.Points),
        setting.PointsPerCell is int asked ? Figures.Number(asked) : "",
        setting.PointsPerCell is null ? "" : Figures.Number(setting.W, 4),
        Figures.Number(setting.Trials.Average(run => run.Cells), 1),
        Figures.Number(setting.Trials.Average(run => run.Length)),
        setting.Mean(run => run.Gap).Times(100).ToString(),
        setting.Mean(run => run.Seconds).Times(1000).ToString(),
    ];
}
