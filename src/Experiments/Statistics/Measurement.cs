namespace EuclideanMatching.Experiments;

/// <summary>One solver's run on one random point set.</summary>
/// <param name="Solver">The solver's name.</param>
/// <param name="Points">The n of the paper.</param>
/// <param name="PointsPerCell">The w that was asked for; null for a solver that has none.</param>
/// <param name="Trial">Runs with the same n and trial number share their points; all others are independent.</param>
/// <param name="Cells">The k² of the paper.</param>
/// <param name="Length">The L of the paper.</param>
/// <param name="Optimum">The L* of the paper.</param>
/// <param name="Seconds">The T of the paper.</param>
/// <param name="MeanCubedCellSize">The mean of n_j³ over the cells.</param>
internal sealed record Measurement(
    string Solver, int Points, int? PointsPerCell, int Trial,
    int Cells, double Length, double Optimum, double Seconds, double MeanCubedCellSize)
{
    internal double K => Math.Sqrt(Cells);

    /// <summary>The w that the rounded k really gives.</summary>
    internal double W => (double)Points / Cells;

    internal double Gap => Length == Optimum ? 0 : Length / Optimum - 1;

    internal double Excess => Length - Optimum;

    internal double OptimumOverRootN => Optimum / Math.Sqrt(Points);

    /// <summary>The mean of n_j³ as a share of the paper's bound.</summary>
    internal double CubesOverBound => MeanCubedCellSize / (W * W * W + 3 * W * W + W);
}
