using System.Globalization;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Components.Tests;

/// <summary>The kit must catch each kind of fault, and show it on few points.</summary>
public sealed class FaultyComponentTests
{
    private static readonly BlossomMatcher Blossom = new();

    [Fact]
    public void Cells_that_overlap() => AssertCaught("overlap", 1, () =>
        ComponentContract.CheckPartitioner(new Cutter(points => Partition.FromCells([All(points), All(points)]))));

    [Fact]
    public void Incomplete_boxes() => AssertCaught("boxes have 3 numbers", 0, () =>
        ComponentContract.CheckPartitioner(new Cutter(_ => new Partition([], [0, 0]) { Boxes = new double[3] })));

    [Fact]
    public void A_partitioner_that_assumes_the_plane() => AssertCaught("IndexOutOfRangeException", 1, () =>
        ComponentContract.CheckPartitioner(
            new Cutter(points => Partition.FromCells(All(points).GroupBy(point => points[point][1] > 0)))));

    [Fact]
    public void No_result() => AssertCaught("returns null", 0, () => CheckFinisher((_, _) => null!));

    [Fact]
    public void Points_left_in_no_pair() =>
        AssertCaught("in no pair", 2, () => CheckFinisher((points, _) => Matching.FromPairs(points.Count, [])));

    [Fact]
    public void A_result_that_depends_on_threads() => AssertCaught("number of threads", 3, () =>
        CheckFinisher((points, context) => InOrder(points, backwards: context.Threads > 1)));

    [Fact]
    public void A_result_that_changes_from_call_to_call()
    {
        int calls = 0;
        AssertCaught("second call", 3, () => CheckFinisher((points, _) => InOrder(points, backwards: calls++ % 2 == 0)));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void State_that_calls_share()
    {
        int inside = 0;
        AssertCaught("at the same time", 3, () => CheckFinisher((points, _) =>
        {
            bool disturbed = Interlocked.Increment(ref inside) > 1;
            Thread.Sleep(points.Count >= 3 ? 20 : 0);
            Interlocked.Decrement(ref inside);
            return InOrder(points, backwards: disturbed);
        }));
    }

    [Fact]
    public void Unfinished_work_after_cancellation() => AssertCaught("when cancelled", 2, () => CheckFinisher((points, context) =>
        context.CancellationToken.IsCancellationRequested ? Matching.FromPairs(points.Count, []) : InOrder(points)));

    [Fact]
    public void Progress_in_percent() => AssertCaught("progress 100", 0, () => CheckFinisher((points, context) =>
    {
        context.Progress?.Report(100);
        return InOrder(points);
    }));

    [Theory]
    [InlineData(-0.5)]
    [InlineData(double.NaN)]
    public void Progress_that_is_no_share(double share) => AssertCaught("progress", 0, () => CheckFinisher((points, context) =>
    {
        context.Progress?.Report(share);
        return InOrder(points);
    }));

    [Fact]
    public void A_partitioner_that_promises_one_cell_and_makes_none() =>
        AssertCaught("MakesCell promises 1", 1, () => ComponentContract.CheckPartitioner(new EmptyPromise()));

    [Fact]
    public void A_finisher_that_promises_the_optimum_and_is_greedy() =>
        AssertCaught("there is one of length", 4, () => ComponentContract.CheckFinisher(new EmptyPromise()));

    [Fact]
    [Trait("Category", "Slow")]
    public void A_matcher_that_is_only_nearly_optimal() => AssertCaught("there is one of length", 200, () =>
        CheckMatcher((points, context) =>
        {
            // It swaps the mates of two pairs wherever that costs less than a hundred-thousandth more.
            Matching best = Blossom.Match(points, context);
            if (points.Count < 4)
                return best;
            (int A, int B)[] pairs = [.. best.Pairs];
            (pairs[^1].B, pairs[^2].B) = (pairs[^2].B, pairs[^1].B);
            var other = Matching.FromPairs(points.Count, pairs);
            return other.Length(points) < 1.00001 * best.Length(points) ? other : best;
        }));

    [Fact]
    public void A_certificate_whose_scale_overflows() => AssertCaught("certificate is rejected", 3, () =>
        CheckMatcher((points, context) =>
        {
            Matching matching = Blossom.Match(points, context);
            return points.Count > 2 ? (Proof.Of(points, matching) with { Exponent = 5000 }).ToMatching() : matching;
        }));

    [Fact]
    public void A_matcher_that_is_only_greedy() =>
        AssertCaught("there is one of length", 4, () => CheckMatcher(new GreedyFinisher().Finish));

    [Fact]
    [Trait("Category", "Slow")]
    public void A_matcher_that_fails_only_beyond_exhaustive_search() => AssertCaught("there is one of length", 21, () =>
        CheckMatcher((points, context) => points.Count > 20 ? InOrder(points) : Blossom.Match(points, context)));

    [Fact]
    public void A_matcher_that_always_leaves_out_the_last_point() =>
        AssertCaught("there is one of length", 3, () => CheckMatcher((points, _) =>
            Matching.FromPairs(
                points.Count, Blossom.Match(points.Subset(All(points).AsSpan(0, points.Count / 2 * 2)), new()).Pairs)));

    [Fact]
    public void A_false_certificate() => AssertCaught("certificate is rejected", 2, () => CheckMatcher((points, context) =>
    {
        Matching matching = Blossom.Match(points, context);
        return Proof.Of(points, matching).With(proof => Array.Clear(proof.PointDuals)).ToMatching();
    }));

    [Fact]
    public void The_failing_input_is_shrunk_and_given_as_code()
    {
        ContractViolationException violation = Assert.Throws<ContractViolationException>(() => CheckFinisher((points, _) =>
            points.Count >= 2 && All(points).Any(point => points[point][0] == 1200)
                ? throw new InvalidOperationException("Unlucky.")
                : InOrder(points)));
        Assert.Matches(
            "^Pairer breaks its contract: it throws InvalidOperationException: Unlucky.\n" +
            "It fails on this input, of the kind \"lattice\":\n" +
            @"new PointSet\(\[\d+, \d+, \d+, \d+\], dimensions: 2\)$",
            violation.Message);
        Assert.IsType<InvalidOperationException>(violation.InnerException);
    }

    [Fact]
    public void A_snapshot_sees_other_pairs_but_not_another_culture()
    {
        string Snapshot(bool backwards) => ComponentSnapshot.OfFinisher(new Pairer((points, _) => InOrder(points, backwards)));
        string usual = Snapshot(backwards: false);
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        Assert.Equal(usual, Snapshot(backwards: false));
        Assert.NotEqual(usual, Snapshot(backwards: true));
    }

    private static void AssertCaught(string fault, int points, Action check)
    {
        ContractViolationException violation = Assert.Throws<ContractViolationException>(check);
        Assert.Contains(fault, violation.Message);
        Assert.InRange(violation.Points.Count, 0, points);
    }

    private static int[] All(PointSet points) => [.. Enumerable.Range(0, points.Count)];

    private static Matching InOrder(PointSet points, bool backwards = false) => Matching.FromPairs(
        points.Count,
        All(points).OrderBy(point => backwards ? -point : point)
            .Chunk(2).Where(two => two.Length == 2).Select(two => (two[0], two[1])));

    private static void CheckFinisher(Func<PointSet, MatchingContext, Matching> pair) =>
        ComponentContract.CheckFinisher(new Pairer(pair));

    private static void CheckMatcher(Func<PointSet, MatchingContext, Matching> pair) =>
        ComponentContract.CheckMatcher(new Pairer(pair));

    private sealed class Cutter(Func<PointSet, Partition> cut) : ICellPartitioner
    {
        public Partition Partition(PointSet points, MatchingContext context) => cut(points);
    }

    private sealed class EmptyPromise : IUndividedPartitioner, IExactFinisher
    {
        public bool MakesCell => true;

        public Partition Partition(PointSet points, MatchingContext context) => EuclideanMatching.Partition.Empty;

        public Matching Finish(PointSet points, MatchingContext context) => new GreedyFinisher().Finish(points, context);
    }

    private sealed class Pairer(Func<PointSet, MatchingContext, Matching> pair) : IFinisher, IExactMatcher
    {
        public Matching Finish(PointSet points, MatchingContext context) => pair(points, context);

        public Matching Match(PointSet points, MatchingContext context) => pair(points, context);
    }
}
