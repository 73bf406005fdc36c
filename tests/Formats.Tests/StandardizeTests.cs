using static System.FormattableString;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class StandardizeTests
{
    private static readonly ReadOptions ZScore = new() { Standardization = Standardization.ZScore };
    private static readonly ReadOptions Mahalanobis = new() { Standardization = Standardization.Mahalanobis };

    [Fact]
    public void Z_scores_use_the_sample_deviation_at_any_scale() =>
        Assert.Equal("p:-1 1 -1|q:0 0 0|r:1 -1 1",
            Read("id,a,b,c\np,10,3e200,1e-200\nq,20,2e200,2e-200\nr,30,1e200,3e-200\n", ZScore).Show().Replace("-0", "0"));

    [Fact]
    public void Mahalanobis_distances_equal_those_by_the_inverse_covariance()
    {
        var random = new Random(1);
        (double X, double Y)[] points =
            [.. Enumerable.Range(0, 50).Select(_ => random.NextDouble()).Select(x => (x, 500 * x + 90 * random.NextDouble()))];
        double meanX = points.Average(p => p.X), meanY = points.Average(p => p.Y);
        double xx = points.Sum(p => (p.X - meanX) * (p.X - meanX)) / 49, yy = points.Sum(p => (p.Y - meanY) * (p.Y - meanY)) / 49;
        double xy = points.Sum(p => (p.X - meanX) * (p.Y - meanY)) / 49;

        PointSet read = Read(string.Concat(points.Select(p => Invariant($"{p.X} {p.Y}\n"))), Mahalanobis).Points;
        for (int other = 1; other < points.Length; other++)
        {
            double dx = points[other].X - points[0].X, dy = points[other].Y - points[0].Y;
            Assert.Equal(Math.Sqrt((yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) / (xx * yy - xy * xy)),
                read.Distance(0, other), 1e-10);
        }
    }

    [Fact]
    public void A_useless_column_is_named()
    {
        Assert.Contains("column 'b' is constant, so it cannot be standardized. Leave it out with --columns a,c",
            Refusal("a,b,c\n5,0.1,3\n2,0.1,4\n", ZScore));
        Assert.Contains("column 'c' depends linearly on 'a', 'b'",
            Refusal("a,b,c\n5,1,5.1\n2,7,2.7\n3,3,3.3\n9,4,9.4\n", Mahalanobis));
        Assert.Contains("needs more than 3 points", Refusal("a,b,c\n5,1,2\n2,7,9\n3,3,1\n", Mahalanobis));
        Assert.Contains("--metric euclidean", Refusal("lat,lon\n1,2\n3,5\n", ZScore));
    }
}
