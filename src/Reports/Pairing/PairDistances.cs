using EuclideanMatching.Studies;

namespace EuclideanMatching.Reports.Pairing;

/// <summary>The pairs of a study, from the closest to the farthest.</summary>
internal sealed class PairDistances
{
    private readonly Metric metric;

    public PairDistances(StudyResult result)
    {
        metric = result.Points.Metric;
        (Sorted, Points) = (new double[result.PairCount], new int[result.PairCount]);
        ReadOnlySpan<int> mates = result.Matching.Mates;
        for (int point = 0, pair = 0; point < mates.Length; point++)
        {
            if (mates[point] > point)
                (Sorted[pair], Points[pair++]) = (result.Points.Distance(point, mates[point]), point);
        }
        Array.Sort(Sorted, Points);
    }

    public double[] Sorted { get; }

    /// <summary>One point of each pair.</summary>
    public int[] Points { get; }

    public int Count => Sorted.Length;

    public string Unit => metric == Metric.GreatCircle ? " km" : "";

    /// <summary>The least distance that at least this share of the pairs keep within.</summary>
    public double Quantile(double share) => Sorted[(int)Math.Ceiling(share * Count) - 1];

    public string Text(double distance) => Figures.Number(distance, distance is >= 1000 and < 1e6 ? 4 : 3) + Unit;
}
