using EuclideanMatching.Solvers;
using static EuclideanMatching.Components.Tests.Inputs;

namespace EuclideanMatching.Components.Tests;

/// <summary>
/// The pruned search against the definition, on real certificates that are altered so that only the search can tell.
/// </summary>
public sealed class AllPairsTests
{
    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Kinds), MemberType = typeof(Inputs))]
    public void The_search_finds_a_negative_slack_exactly_when_there_is_one(string kind)
    {
        var random = new Random(1);
        HashSet<bool> outcomes = [];
        for (int seed = 0; seed < 3; seed++)
        {
            Proof proof = Solve(Make(kind, 200, seed));
            for (int trial = 0; trial < 40; trial++)
            {
                Proof altered = trial == 0 ? proof : proof.With(copy => ShiftDuals(copy, random));
                string? reason = altered.Check().Reason;
                bool feasible = IsFeasible(altered);
                Assert.True(
                    feasible ? reason is null : reason?.Contains("not feasible") == true,
                    $"Seed {seed}, trial {trial}: {reason}");
                outcomes.Add(feasible);
            }
        }
        Assert.Equal(2, outcomes.Count);
    }

    [Theory]
    [InlineData("uniform")]
    [InlineData("islands")]
    [InlineData("cube3")]
    public void A_pair_that_is_moved_among_others_is_judged_in_its_new_place(string family)
    {
        var random = new Random(2);
        Proof proof = Solve(Make(family, 200));
        for (int trial = 0; trial < 60; trial++)
        {
            double[] coordinates = proof.Points.Coordinates.ToArray();
            int dimensions = proof.Points.Dimensions, point = random.Next(200), reach = 1 << random.Next(24);
            for (int axis = 0; axis < dimensions; axis++)
            {
                int step = random.Next(-reach, reach);
                coordinates[point * dimensions + axis] += step;
                coordinates[proof.Mates[point] * dimensions + axis] += step;
            }
            Proof moved = proof with { Points = new PointSet(coordinates, dimensions) };
            Assert.Equal(IsFeasible(moved), moved.Check().Accepted);
        }
    }

    /// <summary>Cities on one parallel have a constant axis, which the checker's boxes leave out.</summary>
    [Theory]
    [InlineData(40.4, -40.4, 0.1)]
    [InlineData(20, 10, 5)]
    [InlineData(30, 30, 0)]
    public void A_fault_between_cities_on_opposite_sides_of_the_Earth_is_found(double first, double second, double height)
    {
        var random = new Random(3);
        double[] places = [.. Enumerable.Range(0, 130).SelectMany(point => new[]
        {
            (point < 65 ? first : second) + height * random.NextDouble(), (point < 65 ? -3.7 : 176.3) + 0.1 * random.NextDouble(),
        })];
        Proof proof = Solve(PointSet.FromLatitudeLongitude(places));
        Assert.Null(proof.Check().Reason);

        // A pair that is turned about the Earth's axis stays tight. Out of its city, only the other city can object to it.
        int faults = 0;
        foreach (int point in Enumerable.Range(0, 130).Where(point => proof.Mates[point] / 65 == point / 65))
        {
            double[] turned = [.. places];
            double degrees = (point % 2 == 0 ? 1 : -1) * (0.3 + random.NextDouble() * (point % 3) * 5);
            turned[2 * point + 1] += degrees;
            turned[2 * proof.Mates[point] + 1] += degrees;
            Proof moved = proof with { Points = PointSet.FromLatitudeLongitude(turned) };
            bool feasible = IsFeasible(moved);
            Assert.Equal(!feasible, moved.Check().Reason?.Contains("not feasible") == true);
            faults += feasible ? 0 : 1;
        }
        Assert.NotEqual(0, faults);
    }

    [Fact]
    public void The_reason_does_not_depend_on_the_number_of_threads()
    {
        Proof proof = Solve(Make("uniform", 20_000));
        Assert.Null(proof.Check(threads: 3).Reason);
        Proof altered = proof.With(copy => Enumerable.Range(0, 5).ToList().ForEach(point => Shift(copy, point, 1L << 48)));
        Assert.Contains("not feasible", altered.Check().Reason);
        Assert.Equal(altered.Check().Reason, altered.Check(threads: 3).Reason);
    }

    private static Proof Solve(PointSet points) =>
        Proof.Of(points, new BlossomMatcher().Match(points, new() { WantsCertificate = true }));

    /// <summary>Moves dual between two mates, or from a set's one outward point to the set. Matched pairs stay tight.</summary>
    private static void ShiftDuals(Proof proof, Random random)
    {
        long amount = 1L << random.Next(54);
        if (proof.Sets.Length == 0 || random.Next(2) == 0)
        {
            Shift(proof, random.Next(proof.Points.Count), amount);
            return;
        }
        int set = random.Next(proof.Sets.Length);
        int[] inside = [.. proof.PointsOf(set)];
        proof.SetDuals[set] += amount;
        proof.PointDuals[inside.Single(point => !inside.Contains(proof.Mates[point]))] -= amount;
    }

    private static void Shift(Proof proof, int point, long amount)
    {
        if (proof.Points.Distance(point, proof.Mates[point]) == 0)
            return;
        proof.PointDuals[point] += amount;
        proof.PointDuals[proof.Mates[point]] -= amount;
    }

    private static bool IsFeasible(Proof proof)
    {
        int count = proof.Points.Count;
        var crossed = new long[count, count];
        for (int set = 0; set < proof.Sets.Length; set++)
        {
            int[] inside = [.. proof.PointsOf(set)], outside = [.. Enumerable.Range(0, count).Except(inside)];
            foreach (int a in inside)
            {
                foreach (int b in outside)
                    crossed[Math.Min(a, b), Math.Max(a, b)] += proof.SetDuals[set];
            }
        }
        long tolerance = proof.Points.Metric == Metric.Euclidean
            ? 0
            : 2 * (long)Math.Ceiling(Math.ScaleB(PointSet.EarthRadiusKilometres, proof.Exponent - 48));
        int[] covered = [.. Enumerable.Range(0, count).Where(point => proof.Points.Distance(point, proof.Mates[point]) > 0)];
        return covered.All(a => covered.All(b => a >= b ||
            2 * (long)Math.ScaleB(proof.Points.Distance(a, b), proof.Exponent) + tolerance >=
                proof.PointDuals[a] + proof.PointDuals[b] + crossed[a, b]));
    }
}
