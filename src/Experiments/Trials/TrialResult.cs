namespace EuclideanMatching.Experiments;

/// <summary>What a <see cref="Trial"/> measured. All but the time is the same in every run.</summary>
/// <param name="Length">The matching's length; for generated points, in units of the side of their square.</param>
/// <param name="IsOptimal">Whether it is proven to be the least.</param>
/// <param name="Cells">The number of cells, empty ones included.</param>
/// <param name="Leftovers">The number of points that reached the finisher.</param>
/// <param name="MeanCubedCellSize">The mean of the cube of the number of points in a cell; 0 without cells.</param>
/// <param name="Seconds">The solver's time on one thread, after a warm-up.</param>
public sealed record TrialResult(
    double Length, bool IsOptimal, int Cells, int Leftovers, double MeanCubedCellSize, double Seconds)
{
    /// <summary>Why a component would not take the user's points, or null. With a refusal, nothing was measured.</summary>
    public string? Refusal { get; init; }
}
