using EuclideanMatching.Solvers;

namespace EuclideanMatching.Engine.Tests.Certificates;

/// <summary>Points, rules, pairs and a certificate, in a form that is easy to alter. It states whichever rules it has.</summary>
internal sealed record RuledProof(PointSet Points, PairingRules Rules, int[] Mates, long[] Duals)
{
    public int Exponent { get; init; }

    public int[] Exponents { get; init; } = [];

    public long[] SetDuals { get; init; } = [];

    public int[][] Sets { get; init; } = [];

    public int[] Barrier { get; init; } = [];

    public static PointSet Line(params double[] places) => new(places, 1);

    public static RuledProof Solve(PointSet points, PairingRules rules)
    {
        Matching matching = new BlossomMatcher().MatchUnder(points, rules, new MatchingContext { WantsCertificate = true });
        Certificate made = matching.Certificate!;
        int[] starts = made.SetStarts.ToArray();
        return new RuledProof(points, rules, matching.Mates.ToArray(), made.PointDuals.ToArray())
        {
            Exponent = made.ScaleExponent,
            SetDuals = made.SetDuals.ToArray(),
            Sets = [.. starts.Zip(starts.Skip(1), (start, end) => made.SetMembers[start..end].ToArray())],
            Barrier = made.Barrier.ToArray(),
        };
    }

    /// <summary>Points with ties and shared spots, or without, in one to three dimensions or on the sphere.</summary>
    public static PointSet RandomPoints(Random random, int count)
    {
        int dimensions = random.Next(4), spots = random.Next(2) == 0 ? 3 + count / 20 : 1 << 20;
        double[] values =
            [.. Enumerable.Range(0, count * (dimensions == 0 ? 2 : dimensions)).Select(_ => 80.0 * random.Next(spots) / spots)];
        return dimensions == 0 ? PointSet.FromLatitudeLongitude(values) : new PointSet(values, dimensions);
    }

    /// <summary>Any mix of the rules, but for forced pairs, which a matcher does not take.</summary>
    public static PairingRules RandomRules(Random random, PointSet points)
    {
        int count = points.Count, leaving = random.Next(3);
        return new PairingRules
        {
            Within = random.Next(4) == 0 ? Labels(2) : default,
            Between = random.Next(2) == 0 ? Labels(random.Next(2, 4)) : default,
            MaxDistance = random.Next(3) == 0 ? SomeDistance() : null,
            Forbidden = Enumerable.Range(0, random.Next(2) * count)
                .Select(_ => (random.Next(count), random.Next(count))).ToArray(),
            MaxPairs = leaving == 0 ? random.Next(count / 2 + 1) : leaving == 1 ? count : null,
            LeaveOutCost = leaving == 2 ? SomeDistance() * random.NextDouble() : null,
        };

        int[] Labels(int kinds) => [.. Enumerable.Range(0, count).Select(_ => random.Next(kinds))];

        double SomeDistance() => Enumerable.Range(0, 1 + count / 8).Min(_ => points.Distance(0, random.Next(1, count)));
    }

    public Certificate ToCertificate(string? rules)
    {
        var starts = new int[Sets.Length + 1];
        for (int set = 0; set < Sets.Length; set++)
            starts[set + 1] = starts[set] + Sets[set].Length;
        return new Certificate
        {
            Rules = rules,
            ScaleExponent = Exponent,
            StratumExponents = Exponents,
            PointDuals = Duals,
            SetDuals = SetDuals,
            SetStarts = starts,
            SetMembers = Sets.SelectMany(members => members).ToArray(),
            Barrier = Barrier,
        };
    }

    public CertificateVerdict Check(int threads = 1) => CertificateChecker.CheckUnder(
        Points, Rules, new Matching(Mates), ToCertificate(RuleFingerprint.Of(Rules, Points.Count)), threads);

    public RuledProof Accepted()
    {
        Assert.Null(Check().Reason);
        return this;
    }

    public void Rejected(string reason) => Assert.Contains(reason, Check().Reason);

    /// <summary>All the points of a set, however deep.</summary>
    public IEnumerable<int> PointsOf(int set) =>
        Sets[set].SelectMany(member => member < Points.Count ? [member] : PointsOf(member - Points.Count));
}
