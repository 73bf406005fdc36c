using static EuclideanMatching.GraphObjective;

namespace EuclideanMatching.Engine.Tests.Certificates;

/// <summary>Proofs for graphs that are made by hand, each with one part tampered with.</summary>
public class GraphProofTests
{
    /// <summary>A path of four, whose outer edges cost 3 and 5 and whose inner one costs 4.</summary>
    private static readonly Claim Path = new([(0, 1, 3), (1, 2, 4), (2, 3, 5)], [(0, 1), (2, 3)], [3, 3, 5, 5]);

    /// <summary>A star, of which two leaves stay unpaired.</summary>
    private static readonly Claim Star = new([(0, 1, 1), (0, 2, 2), (0, 3, 3)], [(0, 1)], [-2, 4, 4, 4]) { Barrier = [0] };

    /// <summary>A cheap triangle with a dear tail, which takes an odd set.</summary>
    private static readonly Claim Triangle =
        new([(0, 1, 1), (1, 2, 1), (0, 2, 1), (2, 3, 5), (0, 3, 5)], [(0, 1), (2, 3)], [1, 1, 1, 5]) { Set = (4, [0, 1, 2]) };

    private static readonly Claim Heaviest =
        new([(0, 1, 1), (1, 2, 4), (2, 3, 1)], [(1, 2)], [0, -4, -4, 0]) { Objective = GreatestWeight };

    private static readonly Claim Huge =
        new([(0, 1, 3), (1, 2, 1e30), (2, 3, 1e30)], [(0, 1), (2, 3)], [3, 3, 32, 32]) { HugeCost = 32 };

    [Fact]
    public void Sound_proofs_are_accepted_with_their_totals()
    {
        Claim most = Heaviest with { Objective = MostPairsGreatestWeight, Pairs = Path.Pairs, Duals = [2, -4, -4, 2] };
        (Claim, double)[] all =
            [(Path, 8), (Star, 1), (Triangle, 6), (Heaviest, 4), (most, 2), (Huge, 1e30), (new([], [], []), 0)];
        foreach ((Claim claim, double total) in all)
            Assert.Equal((null, total, 0), (claim.Verdict.Reason, claim.Verdict.Length, claim.Verdict.RoundingBound));
    }

    [Fact]
    public void The_pairs_must_be_edges_that_keep_the_rules()
    {
        Fault("no edge joins them", Path with { Pairs = [(0, 2)] });
        Fault("no edge joins them", Path with { Edges = [(0, 1, double.NegativeInfinity), (2, 3, 5)] });
        Fault("Row 3 is missing", Star with { Objective = Perfect });
        Fault("they cost 5, and the most allowed is 4.5", Path with { Rules = new() { MaxDistance = 4.5 } });
        Fault("forbidden", Path with { Rules = new() { Forbidden = new[] { (1, 0) } } });
        Fault("a forced pair", Path with { Rules = new() { Forced = new[] { (1, 2) } } });
        Fault("too many pairs", Path with { Rules = new() { MaxPairs = 1 } });
        Fault("different strata", Path with { Rules = new() { Within = new[] { 0, 1, 1, 1 } } });
        Fault("same side", Path with { Rules = new() { Between = new[] { 0, 1, 1, 1 } } });
        Assert.Null((Path with { Pairs = [] }).Fault);

        static void Fault(string reason, Claim claim)
        {
            Assert.Contains(reason, claim.Fault);
            Rejected(reason, claim);
        }
    }

    [Fact]
    public void The_objective_and_the_rules_must_be_those_given()
    {
        Accepted(Path with { Objective = Perfect, MadeFor = LeastCost });
        Accepted(Path with { MadeFor = Perfect });
        Rejected("made for the greatest weight with any", Path with { MadeFor = GreatestWeight });
        Rejected("made for the greatest weight with the most", Heaviest with { MadeFor = MostPairsGreatestWeight });
        Rejected("unknown objective", Path with { MadeFor = (GraphObjective)9 });
        var capped = new PairingRules { MaxDistance = 9 };
        Accepted(Path with { Rules = capped, Stated = capped });
        Rejected("it has 'max-distance 9', which is not given here", Path with { Stated = capped });
        Rejected("it lacks 'max-distance 9'", Path with { Rules = capped, Stated = PairingRules.None });
        Rejected("a graph has one scale", Path with { StratumExponents = [0] });
    }

    [Fact]
    public void Certificates_of_points_and_of_graphs_do_not_mix()
    {
        var points = new PointSet([0, 3, 7, 12], 1);
        Assert.Contains("made for a graph", CertificateChecker.Check(points, Path.Matching, Path.Certificate).Reason);
        var plain = new Certificate
        {
            ScaleExponent = 0,
            PointDuals = Path.Duals,
            SetDuals = default,
            SetStarts = new int[1],
            SetMembers = default,
        };
        Assert.Null(CertificateChecker.Check(points, Path.Matching, plain).Reason);
        Assert.Contains(
            "made for points", CertificateChecker.CheckGraph(Path.Graph, LeastCost, Path.Rules, Path.Matching, plain).Reason);
    }

    [Fact]
    public void Changed_duals_and_sets_are_rejected()
    {
        Rejected("they sum to 7, not 6", Path with { Duals = [4, 3, 5, 5] });
        Rejected("not feasible: rows 2 and 3", Path with { Duals = [2, 4, 5, 5] });
        Rejected("could overflow", Path with { Duals = [long.MaxValue, long.MinValue + 7, 5, 5] });
        Rejected("is even", Triangle with { Set = (4, [0, 1]) });
        Rejected("negative dual", Triangle with { Set = (-4, [0, 1, 2]) });
        Rejected("does not fit the pairs", Triangle with { Pairs = [(2, 3)] });
        Rejected("not feasible", Triangle with { Set = null, Duals = [1, 1, 5, 5] });
    }

    [Fact]
    public void Only_allowed_edges_count_and_of_parallel_ones_the_best()
    {
        Claim cheap = Path with { Edges = [.. Path.Edges, (0, 3, -1e300)] };
        Rejected("too fine for rows 1 and 4", cheap);
        Accepted(cheap with { Rules = new() { Forbidden = new[] { (3, 0) } } });
        Accepted(cheap with { Rules = new() { Within = new[] { 0, 0, 1, 1 } } });
        Accepted(cheap with { Rules = new() { Between = new[] { 0, 1, 1, 0 } } });
        Accepted(Path with { Edges = [.. Path.Edges, (1, 0, 7), (0, 3, 1e300), (0, 2, double.NegativeInfinity)] });
        Rejected("they sum to 6, not 4", Path with { Edges = [.. Path.Edges, (1, 0, 2)] });
        Rejected("they sum to -8, not -10", Heaviest with { Edges = [.. Heaviest.Edges, (1, 2, 5)] });

        // The cap is compared before flooring.
        Claim lone = new([(0, 1, 2.5)], [], [9, 9]) { Rules = new() { MaxDistance = 2.25 } };
        Accepted(lone);
        Rejected("not feasible", lone with { Rules = new() { MaxDistance = 2.5 } });
    }

    [Fact]
    public void Forced_vertices_are_bare_and_outside_the_barrier()
    {
        Claim forced = Star with { Rules = new() { Forced = new[] { (0, 3) } }, Pairs = [(0, 3)] };
        forced = forced with { Duals = [0, -7, -7, 0], Barrier = [] };
        Accepted(forced);
        Rejected("must have no dual", forced with { Duals = [3, -7, -7, 3] });
        Rejected("which is in a forced pair", forced with { Barrier = [0] });
        Rejected("the proof covers 0", forced with { Edges = [.. Star.Edges, (1, 2, 0)] });
    }

    [Fact]
    public void The_number_of_pairs_needs_a_proof()
    {
        Rejected("Leaving out row 4", Star with { Duals = [-2, 4, 4, 3] });
        Rejected("the proof covers 0", Star with { Barrier = [] });
        Rejected("the proof covers 0", Star with { Barrier = [1] });
        Rejected("twice", Star with { Barrier = [0, 0] });
        Rejected("does not exist", Star with { Barrier = [4] });
        Claim one = Path with { Pairs = [(0, 1)], Duals = [3, 3, 3, 3] };
        Rejected("More pairs may be possible", one);
        Accepted(one with { Rules = new() { MaxPairs = 1 } });
        Accepted(one with { Rules = new() { LeaveOut = 1 } });
    }

    [Fact]
    public void The_level_is_at_most_the_cost_of_leaving_out()
    {
        Claim paying = Star with { Barrier = [], Rules = new() { LeaveOutCost = 2 } };
        Accepted(paying);
        Rejected("above the cost", paying with { Rules = new() { LeaveOutCost = 1 } });
        Rejected("More pairs", paying with { Rules = new() { LeaveOutCost = 3 } });
        Rejected("rounding could hide 1", paying with { Rules = new() { LeaveOutCost = 2.5 } });
        Accepted(Star with { Rules = new() { LeaveOutCost = 3.5 } });
        Rejected("above the cost", Heaviest with { Pairs = Path.Pairs, Duals = [2, -4, -4, 2] });

        // A level at the clamp is not the cost, so the unpaired vertices do not excuse a coarse scale.
        Claim clamped = new([(0, 1, 1.5)], [(0, 1)], [1, 1, 1L << 59, 1L << 59]) { Rules = new() { LeaveOutCost = 1e40 } };
        Rejected("over a millionth", clamped);
        Accepted(clamped with { Edges = [(0, 1, 1)] });
        Claim dear = clamped with { Edges = [(2, 0, 1e30), (0, 1, 0), (1, 3, 1e30)] };
        Rejected("More pairs", dear with { Duals = [0, 0, 1L << 59, 1L << 59] });
        Rejected("above the cost", clamped with { Duals = [1, 1, 1L << 60, 1L << 60] });
    }

    [Fact]
    public void Costs_are_floored_towards_minus_infinity()
    {
        Rejected("they sum to -2, not -4", new([(0, 1, -1.5)], [(0, 1)], [-1, -1]));
        foreach (int exponent in new[] { -1000, -2000, int.MinValue })
        {
            Claim tiny = new([(0, 1, -1e-300)], [], [0, 0]) { Exponent = exponent, Rules = new() { LeaveOutCost = 0 } };
            Rejected("not feasible", tiny);
            Accepted(tiny with { Edges = [(0, 1, 1e-300)] });
            Claim weighed = tiny with { Rules = PairingRules.None, Objective = GreatestWeight };
            Rejected("not feasible", weighed with { Edges = [(0, 1, 1e-300)] });
        }
        Accepted(new([(0, 1, -double.Epsilon)], [(0, 1)], [-1, -1]) { Exponent = 1074 });
        Rejected("too fine", new([(0, 1, 1e30)], [(0, 1)], [1L << 58, 1L << 58]));
        Rejected("too fine", Path with { Exponent = int.MaxValue });
    }

    [Fact]
    public void The_rounding_bound_is_small_and_for_whole_costs_below_one()
    {
        Claim large = new([(0, 1, -1e9 - 0.25)], [(0, 1)], [-1_000_000_001, -1_000_000_001]);
        Assert.Equal(0.75, large.Verdict.RoundingBound, 1e-12);
        Rejected("over a millionth", Path with { Duals = [0, 0, 0, 0], Exponent = -3 });
        Claim halved = new([(0, 1, 1e9 + 1), (0, 1, 2e9)], [(0, 1)], [500_000_000, 500_000_000]) { Exponent = -1 };
        Rejected("whole costs must be exact", halved);
        Accepted(halved with { Edges = [(0, 1, 1e9 + 1), (0, 1, 2e9 + 0.5)] });

        // A dear cost that is not at stake does not excuse a coarse scale.
        Claim lone = new([(0, 1, 1.5)], [(0, 1)], [1, 1, 2_000_000_000]) { Rules = new() { LeaveOutCost = 1e9 } };
        Rejected("over a millionth", lone);
    }

    [Fact]
    public void A_huge_cost_stands_for_one_magnitude_that_outweighs_the_rest()
    {
        Accepted(Huge with { Edges = [(0, 1, 3), (1, 2, 1e30), (2, 3, -1e30)], Duals = [3, 3, -32, -32] });
        Rejected("different ones", Huge with { Edges = [.. Huge.Edges, (0, 3, 2e30)] });
        Rejected("different ones", Huge with { Edges = [.. Huge.Edges, (0, 3, 32)] });
        Rejected("rows 1 and 4 come too near", Huge with { Edges = [.. Huge.Edges, (0, 3, 31)] });
        Rejected("rows 1 and 2 come too near", Huge with { HugeCost = 31, Duals = [3, 3, 31, 31] });
        Rejected("come too near", Huge with { Edges = [.. Huge.Edges, (0, 1, 3.01)] });
        Rejected("the cost of leaving out", Huge with { Rules = new() { LeaveOutCost = 16 } });
        Rejected("from 1 to 2^58", Huge with { HugeCost = 0 });
        Rejected("from 1 to 2^58", Huge with { HugeCost = (1L << 58) + 1 });
        Rejected("too fine", Huge with { HugeCost = null });
    }

    [Fact]
    public void A_function_is_read_on_the_callers_thread_and_the_verdict_is_the_same_on_more()
    {
        const int Count = 600;
        Claim flat = new([], [.. Enumerable.Range(0, Count / 2).Select(at => (2 * at, 2 * at + 1))], new long[Count]);
        int caller = Environment.CurrentManagedThreadId;
        Assert.Null(Check((_, _) => Environment.CurrentManagedThreadId == caller ? 0 : -1, threads: 1));
        foreach (int threads in new[] { 1, 2, 7 })
        {
            Assert.Contains("rows 1 and 201", Check((a, b) => b - a >= 200 ? -1 : 0, threads));
            Assert.Throws<InvalidInputException>(() => Check((a, b) => b - a == 500 ? double.NaN : 0, threads));
        }

        string? Check(Func<int, int, double> cost, int threads) => CertificateChecker.CheckGraph(
            CostGraph.FromFunction(Count, cost), Perfect, flat.Rules, flat.Matching, flat.Certificate, threads).Reason;
    }

    private static void Accepted(Claim claim) => Assert.Null(claim.Verdict.Reason);

    private static void Rejected(string reason, Claim claim) => Assert.Contains(reason, claim.Verdict.Reason);

    private sealed record Claim((int, int, double)[] Edges, (int, int)[] Pairs, long[] Duals)
    {
        public GraphObjective Objective { get; init; }

        public GraphObjective? MadeFor { get; init; }

        public PairingRules Rules { get; init; } = PairingRules.None;

        public PairingRules? Stated { get; init; }

        public int Exponent { get; init; }

        public int[] StratumExponents { get; init; } = [];

        public long? HugeCost { get; init; }

        public (long Dual, int[] Members)? Set { get; init; }

        public int[] Barrier { get; init; } = [];

        public CostGraph Graph => CostGraph.FromEdges(Duals.Length, Edges);

        public Matching Matching => Matching.FromPairs(Duals.Length, Pairs);

        public Certificate Certificate => new()
        {
            Objective = MadeFor ?? Objective,
            ScaleExponent = Exponent,
            StratumExponents = StratumExponents,
            HugeCost = HugeCost,
            PointDuals = Duals,
            SetDuals = Set is null ? [] : new[] { Set.Value.Dual },
            SetStarts = Set is null ? [0] : new[] { 0, Set.Value.Members.Length },
            SetMembers = Set?.Members,
            Barrier = Barrier,
        };

        public string? Fault => CertificateChecker.FaultInGraph(Graph, Objective, Rules, Matching);

        public CertificateVerdict Verdict => CertificateChecker.CheckGraph(
            Graph, Objective, Rules, Matching, Stated is null ? Certificate : CertificateChecker.StateRules(Certificate, Stated));
    }
}
