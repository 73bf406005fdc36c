using EuclideanMatching.Experiments;

namespace EuclideanMatching.Host.Tests.Experiments;

/// <summary>
/// Made-up measurements that follow given laws of n and w. As it stands it agrees with all that the paper proves.
/// </summary>
internal sealed record SyntheticSweep
{
    public int[] Sizes { get; init; } = [4096, 16384, 65536];

    public int[] PointsPerCell { get; init; } = [16, 64, 256];

    public int Trials { get; init; } = 12;

    /// <summary>Lengths, and the cubes of cell sizes, vary by up to this share.</summary>
    public double Noise { get; init; } = 0.002;

    public Func<double, double> Optimum { get; init; } = n => 0.31 * Math.Sqrt(n) + 0.2;

    public Func<double, double, double> Excess { get; init; } = (n, w) => 0.5 * Math.Sqrt(n / w);

    public Func<double, double, double> Cubes { get; init; } = (_, w) => 0.99 * (w * w * w + 3 * w * w + w);

    public Func<double, double, double> Seconds { get; init; } = (n, w) => 1e-7 * n * w;

    public Func<double, double> TimeNoise { get; init; } = n => 2000 / n;

    public IEnumerable<Measurement> Measurements()
    {
        var random = new Random(1);
        double Wobble(double share) => 1 + share * (2 * random.NextDouble() - 1);
        return
            from n in Sizes
            from trial in Enumerable.Range(1, Trials)
            let optimum = Optimum(n) * Wobble(Noise)
            from asked in PointsPerCell
            let cells = (int)Math.Pow(Math.Max(1, Math.Round(Math.Sqrt((double)n / asked))), 2)
            let w = (double)n / cells
            select new Measurement("made-up", n, asked, trial, cells, optimum + Excess(n, w) * Wobble(Noise), optimum,
                Seconds(n, w) * Wobble(TimeNoise(n)), Cubes(n, w) * Wobble(Noise));
    }

    public Verdict Judge(string claim) =>
        new Findings(Measurements(), uniform: true).Verdicts.Single(verdict => verdict.Name == claim);
}
