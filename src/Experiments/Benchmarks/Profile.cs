namespace EuclideanMatching.Experiments;

/// <summary>A performance profile, after Dolan and Moré: on what share of the inputs a solver keeps within each bound.</summary>
/// <param name="Solver">The solver's name.</param>
/// <param name="Values">Its measure on each input, rising.</param>
public sealed record Profile(string Solver, double[] Values)
{
    public double Median => MedianOf(Values);

    public double Worst => Values[^1];

    public double ShareWithin(double bound) => (double)Values.Count(value => value <= bound) / Values.Length;

    internal static double MedianOf(double[] rising) => (rising[(rising.Length - 1) / 2] + rising[rising.Length / 2]) / 2;
}
