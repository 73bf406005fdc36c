using static EuclideanMatching.Engine.Tests.Certificates.RuledProof;

namespace EuclideanMatching.Engine.Tests.Certificates;

/// <summary>At exponent 0 a pair costs twice its length, so the radii of two mates are often both that length.</summary>
public class HandMadeProofTests
{
    private static readonly RuledProof Star =
        new(Line(0, 1, 2, 3), new() { Between = new[] { 0, 1, 1, 1 } }, [1, 0, -1, -1], [0, 2, 2, 2]) { Barrier = [0] };

    private static readonly RuledProof TwoStrata =
        new(Line(0, 1, 10, 13), new() { Within = new[] { 7, 7, 5, 5 } }, [1, 0, 3, 2], [1, 1, 6, 6]) { Exponents = [0, 1] };

    [Fact]
    public void A_barrier_proves_the_number_of_pairs()
    {
        Star.Accepted();
        (Star with { Barrier = [] }).Rejected("More pairs may be possible");
        (Star with { Barrier = [1] }).Rejected("More pairs may be possible");
        (Star with { Barrier = [0, 1] }).Rejected("More pairs may be possible");
        (Star with { Barrier = [0, 0] }).Rejected("row 1 twice");
        (Star with { Barrier = [4] }).Rejected("row 5, which does not exist");
        (Star with { Barrier = [-1] }).Rejected("row 0, which does not exist");
    }

    [Fact]
    public void Every_unpaired_point_has_the_greatest_radius()
    {
        (Star with { Duals = [0, 2, 2, 1] }).Rejected("Leaving out row 4");
        (Star with { Mates = [2, -1, 0, -1], Duals = [0, 2, 4, 2] }).Rejected("Leaving out row 2");
        (Star with { Mates = [2, -1, 0, -1], Duals = [0, 4, 4, 4] }).Rejected("rows 1 and 2 are closer");
    }

    [Fact]
    public void Sides_may_have_huge_opposite_radii() =>
        (Star with { Duals = [2 - (1L << 57), 1L << 57, 1L << 57, 1L << 57] }).Accepted();

    [Fact]
    public void No_barrier_hides_that_more_pairs_are_possible()
    {
        var path = new RuledProof(Line(0, 2, 3, 5), new() { MaxDistance = 2 }, [-1, 2, 1, -1], [1, 1, 1, 1]);
        (path with { Rules = new() { MaxDistance = Math.BitDecrement(2) } }).Accepted();
        (path with { Rules = new() { MaxDistance = 2, LeaveOut = 1 } }).Accepted();
        for (int subset = 0; subset < 16; subset++)
            (path with { Barrier = [.. Enumerable.Range(0, 4).Where(at => (subset >> at & 1) == 1)] }).Rejected("More pairs");
    }

    [Fact]
    public void Coincident_mates_are_not_set_aside_where_their_partners_may_not_pair()
    {
        var trap = new RuledProof(
            Line(0, 0, -1, 1, 100, 101), new() { Forbidden = new[] { (2, 3) } }, [1, 0, 4, 5, 2, 3], [0, 0, 202, 198, 0, 2]);
        trap.Rejected("rows 1 and 3 are closer");
        (trap with { Mates = [2, 3, 0, 1, 5, 4], Duals = [0, 0, 2, 2, 1, 1] }).Accepted();

        var parted = new RuledProof(Line(0, 0, -1, 1), new() { MaxDistance = 1 }, [1, 0, -1, -1], [0, 0, 0, 0]);
        parted.Rejected("More pairs");
        (parted with { Rules = new() { Between = new[] { 0, 1, 2, 2 } } }).Rejected("More pairs");
        (parted with { Rules = new() { Forbidden = new[] { (3, 2) } } }).Rejected("More pairs");
        (parted with { Rules = new() { Between = new[] { 0, 1, 1, 1 } }, Duals = [0, 0, 50, 50] }).Accepted();
    }

    [Fact]
    public void Strata_have_scales_of_their_own()
    {
        TwoStrata.Accepted();
        (TwoStrata with { Exponents = [1, 0] }).Rejected("do not fit the pair");
        (TwoStrata with { Exponents = [0] }).Rejected("1 scales, but there are 2 strata");
        // At these scales the second pair costs 0, so duals of 0 fit it and only the rounding bound can object.
        (TwoStrata with { Exponents = [0, -9], Duals = [1, 1, 0, 0] }).Rejected("too coarse");
        (TwoStrata with { Exponents = [0, int.MinValue], Duals = [1, 1, 0, 0] }).Rejected("too coarse");
        (TwoStrata with { Exponents = [0, int.MaxValue] }).Rejected("overflow");
    }

    [Fact]
    public void A_limit_takes_one_scale_and_one_level()
    {
        RuledProof limited = TwoStrata with { Rules = TwoStrata.Rules with { MaxPairs = 1 }, Exponents = [] };
        (limited with { Mates = [1, 0, -1, -1], Duals = [1, 1, 2, 2] }).Accepted();
        RuledProof wrongStratum = limited with { Mates = [-1, -1, 3, 2], Duals = [1, 1, 3, 3] };
        Assert.False(wrongStratum.Check().Accepted);
        Assert.False((wrongStratum with { Duals = [4, 4, 3, 3], Exponents = [2, 0] }).Check().Accepted);
    }

    [Fact]
    public void A_set_stays_in_one_stratum() => new RuledProof(
        Line(0, 1, 5), new() { Within = new[] { 0, 0, 1 } }, [1, 0, -1], [1, 1, 1])
    { Sets = [[0, 1, 2]], SetDuals = [1] }.Rejected("different strata");

    [Fact]
    public void The_level_is_the_cost_or_the_pairs_are_the_most()
    {
        var outliers = new RuledProof(Line(0, 1, 10, 20), new() { LeaveOutCost = 3 }, [1, 0, -1, -1], [1, 1, 6, 6]).Accepted();
        (outliers with { Duals = [1, 1, 7, 7] }).Rejected("above the cost");
        (outliers with { Rules = new() { LeaveOutCost = 6 } }).Rejected("More pairs");
        (outliers with { Rules = new() { LeaveOutCost = 3.5 } }).Rejected("too coarse");
        (outliers with { Mates = [1, 0, 3, 2], Duals = [1, 1, 10, 10] }).Rejected("above the cost");
        (outliers with { Rules = new() { LeaveOutCost = double.MaxValue } }).Rejected("More pairs");
        (Star with { Rules = Star.Rules with { LeaveOutCost = double.MaxValue } }).Accepted();
    }

    [Fact]
    public void With_a_cost_two_points_have_a_choice() =>
        new RuledProof(Line(0, 0.5), new() { LeaveOutCost = 0.75 }, [-1, -1], [0, 0]).Rejected("too coarse");

    [Fact]
    public void Far_pairs_need_no_exact_cost() =>
        new RuledProof(Line(0, 1, 1e200, -1e200), new() { LeaveOutCost = 4 }, [1, 0, -1, -1], [1, 1, 8, 8]).Accepted();

    [Fact]
    public void Forced_pairs_take_no_part()
    {
        var forced = new RuledProof(Line(0, 9, 1, 8), new() { Forced = new[] { (1, 0) } }, [1, 0, 3, 2], [0, 0, 7, 7]).Accepted();
        (forced with { Duals = [1, 0, 7, 7] }).Rejected("must have no dual");
        (forced with { Barrier = [0] }).Rejected("in a forced pair");
        (forced with { Mates = [2, 3, 0, 1] }).Rejected("Rows 2 and 1 are a forced pair");
    }

    [Fact]
    public void A_broken_rule_is_named()
    {
        Assert.Null(Fault(new() { MaxDistance = 3, MaxPairs = 2 }));
        Assert.Equal("Rows 3 and 4 may not pair: they are in different strata.", Fault(new() { Within = new[] { 0, 0, 0, 1 } }));
        Assert.Equal("Rows 3 and 4 may not pair: they are on the same side.", Fault(Star.Rules));
        Assert.EndsWith("they are 3 apart, and the most allowed is 2.5.", Fault(new() { MaxDistance = 2.5 }));
        Assert.Equal("Rows 1 and 2 may not pair: the pair is forbidden.", Fault(new() { Forbidden = new[] { (1, 0) } }));
        Assert.Equal("There are too many pairs: 2, where the rules allow at most 1.", Fault(new() { LeaveOut = 1 }));

        static string? Fault(PairingRules rules) => CertificateChecker.FaultUnder(TwoStrata.Points, rules, new(TwoStrata.Mates));
    }

    [Fact]
    public void A_proof_for_other_rules_says_which()
    {
        Assert.EndsWith("it has 'max-distance 4', not 'max-distance 5'.", Reason("max-distance 4", new() { MaxDistance = 5 }));
        Assert.EndsWith("it lacks 'max-distance 5'.", Reason(null, new() { MaxDistance = 5 }));
        Assert.EndsWith("it has 'pairs 1', which is not given here.", Reason("pairs 1", PairingRules.None));

        static string? Reason(string? stated, PairingRules rules) =>
            CertificateChecker.CheckUnder(TwoStrata.Points, rules, new(TwoStrata.Mates), TwoStrata.ToCertificate(stated)).Reason;
    }

    /// <summary>Stored certificates hold this line, so it never changes.</summary>
    [Fact]
    public void Equal_rules_have_one_fingerprint()
    {
        var rules = new PairingRules
        {
            Within = new[] { 4, 4, 4, 4, 9, 9 },
            Between = new[] { 1, 0, 1, 0, 2, 0 },
            MaxDistance = 0.1,
            Forbidden = new[] { (0, 1), (2, 3) },
            Forced = new[] { (4, 5) },
            MaxPairs = 2,
        };
        PairingRules restated = rules with
        {
            Within = new[] { 1, 1, 1, 1, 0, 0 },
            Forbidden = new[] { (3, 2), (1, 0), (0, 1) },
            Forced = new[] { (5, 4) },
            MaxPairs = null,
            LeaveOut = 1,
        };
        const string Line =
            "within 2 #0022487c; between 3 #16b597ab; max-distance 0.1; forbid 2 #06952f5a; force 1 #62ed5f2d; pairs 2";
        Assert.Equal(Line, RuleFingerprint.Of(rules, 6));
        Assert.Equal(Line, RuleFingerprint.Of(restated, 6));
        Assert.NotEqual(Line, RuleFingerprint.Of(rules with { Within = new[] { 4, 9, 4, 4, 9, 9 } }, 6));
        Assert.NotEqual(Line, RuleFingerprint.Of(rules with { Forbidden = new[] { (0, 3), (2, 1) } }, 6));
    }
}
