using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers.Tests;

/// <summary>The inputs that break other matchers.</summary>
public class HardInputTests
{
    private static readonly PointSet Ordinary = PointFamilies.Generate("uniform", 3000, seed: 7);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(2, 5)]
    [InlineData(3, 1)]
    public void Up_to_three_points(int count, double length) =>
        Assert.Equal(length, Solve.ProvenLength(Solve.Plane(new[] { (0.0, 0.0), (3, 4), (3, 5) }.Take(count))));

    [Theory]
    [InlineData(100_000)]
    [InlineData(100_001)]
    public void All_points_identical(int count) =>
        Assert.Equal(0, Solve.ProvenLength(Solve.Plane(Enumerable.Repeat((1.5, -2.5), count))));

    [Fact]
    public void Both_zeros_are_one_location() =>
        Assert.Equal(1, Solve.ProvenLength(Solve.Plane([(0.0, 0), (5, 0), (-0.0, 0), (5, 1)])));

    [Fact]
    public void Doubled_points_add_nothing()
    {
        int[] withDoubles = [.. Enumerable.Range(0, Ordinary.Count), .. Enumerable.Range(0, 1000).Select(at => at / 2)];
        Solve.AssertClose(Solve.ProvenLength(Ordinary), Solve.ProvenLength(Ordinary.Subset(withDoubles)));
    }

    [Theory]
    [InlineData(100, 120)]
    [InlineData(101, 103)]
    [InlineData(1, 5000)]
    public void A_lattice_with_spacing_one_tenth(int rows, int columns) => Solve.AssertClose(
        rows * columns / 2 * 0.1,
        Solve.ProvenLength(
            Solve.Plane(Enumerable.Range(0, rows * columns).Select(at => (at / columns * 0.1, at % columns * 0.1)))),
        1e-10);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    [InlineData(0.1, 0.7)]
    public void Collinear_points_pair_up_in_order(double x, double y)
    {
        var random = new Random(11);
        double[] along = [.. Enumerable.Range(0, 20_000).Select(_ => random.NextDouble())];
        Solve.AssertClose(
            along.Order().Chunk(2).Sum(pair => pair[1] - pair[0]) * double.Hypot(x, y),
            Solve.ProvenLength(Solve.Plane(along.Select(t => (t * x, t * y)))),
            1e-10);
    }

    [Theory]
    [InlineData(1e-157)]
    [InlineData(1e143)]
    [InlineData(1e-305)]
    [InlineData(1e240)]
    [Trait("Category", "Slow")]
    public void Extreme_magnitudes(double scale) =>
        Solve.AssertClose(
            Solve.ProvenLength(Ordinary) * scale, Solve.ProvenLength(Ordinary.Mapped(value => value * scale)), 1e-10);

    [Fact]
    public void Small_offsets_on_a_large_base()
    {
        const double Step = 1.0 / (1 << 22);
        Solve.AssertClose(Solve.ProvenLength(Ordinary) * Step, Solve.ProvenLength(Ordinary.Mapped(value => 1e9 + value * Step)));
    }

    [Fact]
    public void A_huge_constant_axis_beside_a_tiny_one() =>
        Solve.AssertClose(
            2e-200, Solve.ProvenLength(Solve.Plane([(1e200, 0), (1e200, 5e-200), (1e200, 1e-200), (1e200, 6e-200)])));

    [Fact]
    public void An_outlying_pair_does_not_disturb_the_rest()
    {
        double far = 1e9 * 1e7 / Math.Sqrt(Ordinary.Count);
        var points = new PointSet([.. Ordinary.Coordinates, far, far, far, far + 1024], 2);

        Solve.AssertClose(Solve.ProvenLength(Ordinary) + 1024, Solve.ProvenLength(points));
        Assert.True(Solve.Exactly(points).Mates[..Ordinary.Count].SequenceEqual(Solve.Exactly(Ordinary).Mates));
    }

    [Fact]
    public void An_outlier_beyond_all_precision_gives_a_matching_but_no_proof()
    {
        var points = new PointSet([.. Ordinary.Coordinates, 1e40, 0, 1e40, 1], 2);
        Matching matching = Solve.Exactly(points);

        Assert.False(CertificateChecker.Check(points, matching, matching.Certificate!).Accepted);
    }

    [Theory]
    [InlineData(2, 6)]
    [InlineData(3, 6)]
    [InlineData(5, 7)]
    [Trait("Category", "Slow")]
    public void Far_apart_odd_clusters(int dimensions, int clusters)
    {
        var random = new Random(dimensions);
        PointSet points = PointSet.FromRows([.. Enumerable.Range(0, clusters * 151)
            .Select(at => Enumerable.Range(0, dimensions).Select(
                axis => random.NextDouble() + (axis == 0 ? at / 151 * 1e6 : 0)).ToArray())]);
        Matching matching = Solve.Exactly(points, pointsPerPiece: 64);

        Oracles.AssertDualsProveOptimum(points, matching);
        Assert.Equal(clusters / 2, matching.Pairs.Count(pair => pair.A / 151 != pair.B / 151));
    }

    [Fact]
    public void Two_odd_rows_between_which_nearly_all_pairs_tie()
    {
        var random = new Random(8);
        PointSet points = Solve.Plane(Enumerable.Range(0, 6002).Select(at => (random.NextDouble(), (double)(at % 2))));

        Assert.InRange(Solve.ProvenLength(points), 1.5, 2.5);
        Assert.Single(Solve.Exactly(points).Pairs, pair => pair.A % 2 != pair.B % 2);
    }

    [Fact]
    public void Every_place_survives_the_trip_through_its_unit_vector()
    {
        var random = new Random(9);
        double[] degrees =
            [0.021937, 98.48398, .. Enumerable.Range(0, 400_000).Select(_ => Math.Pow(random.NextDouble(), 6) * 90)];
        double[] vectors = PointSet.FromLatitudeLongitude(degrees).Coordinates.ToArray();

        Assert.Equal(degrees.Length / 2, PointSet.FromUnitVectors(vectors).Count);
        Assert.Throws<InvalidInputException>(() => PointSet.FromUnitVectors([1 + 1e-13, 0, 0]));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void A_circle_of_100001_points_needs_little_stack()
    {
        const int Count = 100_001;
        PointSet points = Solve.Plane(Enumerable.Range(0, Count).Select(at => double.SinCosPi(2.0 * at / Count)));
        Matching? matching = null;
        var thread = new Thread(() => matching = Solve.Exactly(points), maxStackSize: 256 << 10);
        thread.Start();
        thread.Join();

        Solve.AssertClose(Count / 2 * 2 * double.SinPi(1.0 / Count), matching!.Length(points), 1e-10);
        Assert.True(CertificateChecker.Check(points, matching, matching.Certificate!, threads: 2).Accepted);
    }

    [Fact]
    public void A_hub_that_is_everyones_neighbour() => Solve.AssertClose(
        1 + 4999 * 2 * double.SinPi(1.0 / 9999),
        Solve.ProvenLength(Solve.Plane(Enumerable.Range(0, 9999).Select(at => double.SinCosPi(2.0 * at / 9999)).Append((0, 0)))),
        1e-10);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void A_coordinate_that_is_no_number_is_refused_by_its_point(double value) =>
        Assert.StartsWith("Point 1 ", Assert.Throws<InvalidInputException>(() => Solve.Plane([(0, 0), (1, value)])).Message);
}
