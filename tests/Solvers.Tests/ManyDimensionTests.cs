namespace EuclideanMatching.Solvers.Tests;

/// <summary>Floats may only skip pairs. These inputs are those on which a float is furthest from the truth.</summary>
public class ManyDimensionTests
{
    public static TheoryData<string, int> Shapes => new()
    {
        { "normal", 8 }, { "normal", 100 }, { "outliers", 9 }, { "far clusters", 12 }, { "mixed scales", 16 }, { "binary", 14 },
        { "categories", 10 }, { "tiny", 8 }, { "huge", 8 },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Duals_hold_for_every_pair_on_any_threads(string shape, int dimensions)
    {
        PointSet points = Draw(shape, 1101, dimensions);
        Matching matching = Solve.Exactly(points);
        Oracles.AssertDualsProveOptimum(points, matching);
        Assert.Equal(matching.Pairs, Solve.Exactly(points, threads: 3).Pairs);
        Assert.Null(CertificateChecker.Check(points, matching, matching.Certificate!).Reason);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_checker_finds_a_pair_that_is_violated_by_the_least_amount(string shape, int dimensions)
    {
        PointSet points = Draw(shape, 700, dimensions);
        Matching matching = Solve.Exactly(points);
        Certificate proof = matching.Certificate!;
        var random = new Random(1);
        for (int trial = 0; trial < 6; trial++)
        {
            // Shifting two units within a pair keeps it tight, and breaks any other pair that was tight at that end.
            long[] duals = proof.PointDuals.ToArray();
            int point = random.Next(points.Count);
            (duals[point], duals[matching.Mates[point]]) = (duals[point] + 2, duals[matching.Mates[point]] - 2);
            var shifted = new Certificate
            {
                ScaleExponent = proof.ScaleExponent,
                PointDuals = duals,
                SetDuals = proof.SetDuals,
                SetStarts = proof.SetStarts,
                SetMembers = proof.SetMembers,
            };
            var claimed = new Matching(matching.Mates.ToArray()) { Certificate = shifted };
            bool holds = points.Distance(point, matching.Mates[point]) > 0
                && Record.Exception(() => Oracles.AssertDualsProveOptimum(points, claimed)) is null;
            Assert.Equal(holds, CertificateChecker.Check(points, claimed, shifted).Accepted);
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Rules_are_kept_and_proven(string shape, int dimensions)
    {
        PointSet points = Draw(shape, 1200, dimensions);
        int[] Labels(int kinds, int below) =>
            [.. Enumerable.Range(0, points.Count).Select(at => at % kinds < below ? 0 : at % kinds)];
        double usual = Solve.Exactly(points).Pairs.Select(pair => points.Distance(pair.A, pair.B)).Order().ElementAt(300);
        PairingRules[] all =
        [
            new() { Between = Labels(2, 1) }, new() { Between = Labels(5, 4), MaxDistance = 1.2 * usual },
            new() { Between = Labels(5, 3) }, new() { Within = Labels(3, 1), LeaveOut = 100 }, new() { LeaveOutCost = usual / 2 },
        ];
        var solver = new Solver(new EuclideanMatching.Partitioners.WholePartitioner(), new BlossomMatcher(), new StripFinisher());
        foreach (PairingRules rules in all)
        {
            Matching matching = solver.SolveUnder(points, rules).Matching;
            Assert.Null(CertificateChecker.CheckUnder(points, rules, matching, matching.Certificate!).Reason);
        }
    }

    private static PointSet Draw(string shape, int count, int dimensions)
    {
        var random = new Random(count + dimensions);
        var values = new double[count * dimensions];
        for (int at = 0; at < values.Length; at++)
        {
            (int point, int axis) = Math.DivRem(at, dimensions);
            double normal = random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5;
            values[at] = shape switch
            {
                "outliers" => normal * (point % 97 == 0 ? 1e7 : 1),
                "far clusters" => normal + 1e9 + 1e7 * (point % 3 == axis ? 1 : 0),
                "mixed scales" => normal * (axis < 7 ? 1e6 : 1e-6),
                "binary" => random.Next(2),
                "categories" => axis < 5 ? normal : point % 5 == axis - 5 ? 4 : 0,
                "tiny" => normal * 1e-200,
                "huge" => normal * 1e200,
                _ => normal,
            };
        }
        return new PointSet(values, dimensions);
    }
}
