using System.Globalization;

namespace EuclideanMatching.Experiments;

/// <summary>The columns that every <c>trials.csv</c> has. Numbers are written so that they read back exactly.</summary>
internal sealed record TrialRow(TrialKey Key, long? Seed, TrialResult Result)
{
    public const string Header =
        "points,trial,solver,points_per_cell,seed,length,optimal,cells,leftovers,mean_cubed_cell_size,seconds";

    /// <summary>Null if the line is not such a row.</summary>
    public static TrialRow? Parse(string line)
    {
        if (line.Split(',') is not [var points, var trial, var solver, var w, var seed, var length, var optimal, var cells,
            var leftovers, var cubes, var seconds])
            return null;
        try
        {
            return new TrialRow(
                new TrialKey(Whole(points), Whole(trial), solver, w.Length == 0 ? null : Whole(w)),
                seed.Length == 0 ? null : long.Parse(seed, CultureInfo.InvariantCulture),
                new TrialResult(Real(length), bool.Parse(optimal), Whole(cells), Whole(leftovers), Real(cubes), Real(seconds)));
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }

        static int Whole(string text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

        static double Real(string text) =>
            double.Parse(text, CultureInfo.InvariantCulture) is >= 0 and < double.PositiveInfinity and var value
                ? value
                : throw new FormatException();
    }

    public override string ToString() => string.Create(CultureInfo.InvariantCulture,
        $"{Key.Points},{Key.Trial},{Key.Solver},{Key.PointsPerCell},{Seed},{Result.Length}," +
        $"{(Result.IsOptimal ? "true" : "false")},{Result.Cells},{Result.Leftovers},{Result.MeanCubedCellSize},{Result.Seconds}");
}
