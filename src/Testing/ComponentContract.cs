namespace EuclideanMatching.Testing;

/// <summary>
/// Checks a component against its contract, with any test framework. The inputs are the point families, degenerate and
/// extreme sets, 1 to 50 dimensions and the sphere, odd and even, from no points upwards.
/// </summary>
/// <remarks>
/// Every component must return a valid result, and the same one whatever the number of threads and when it is called
/// from two at once. Its progress must lie between 0 and 1. When cancelled, it must throw
/// <see cref="OperationCanceledException"/> or finish its work. It may refuse the sphere, and dimensions other than two, with
/// <see cref="InvalidInputException"/>. To refuse points in the plane is a fault.
/// </remarks>
public static class ComponentContract
{
    /// <summary>Checks that the cells are disjoint, and that their boxes, if any, are complete.</summary>
    /// <param name="partitioner">The component. Settings that give small cells test the most.</param>
    /// <param name="maxPoints">The size of the largest inputs.</param>
    /// <exception cref="ContractViolationException">The component fails. The message gives a small input.</exception>
    public static void CheckPartitioner(ICellPartitioner partitioner, int maxPoints = 3000)
    {
        ArgumentNullException.ThrowIfNull(partitioner);
        new ContractCheck<Partition>(
            partitioner,
            partitioner.Partition,
            (partition, points) => FaultOfBoxes(partition, points) ?? ResultChecks.FaultOf(partition, points, partitioner),
            ResultText.Cells).Run(maxPoints);
    }

    /// <summary>
    /// Checks that all points, or all but one of an odd count, are in exactly one pair. An <see cref="IExactFinisher"/> must
    /// also pass <see cref="CheckMatcher"/>'s test of the length and the certificate.
    /// </summary>
    /// <param name="finisher">The component.</param>
    /// <param name="maxPoints">The size of the largest inputs.</param>
    /// <exception cref="ContractViolationException">The component fails. The message gives a small input.</exception>
    public static void CheckFinisher(IFinisher finisher, int maxPoints = 500)
    {
        ArgumentNullException.ThrowIfNull(finisher);
        bool exact = finisher is IExactFinisher;
        new ContractCheck<Matching>(
            finisher,
            (points, context) => finisher.Finish(points, context with { Matcher = Optimum.Matcher, WantsCertificate = exact }),
            (matching, points) =>
                ResultChecks.FaultOf(matching, points.Count) ?? (exact ? Optimum.FaultOf(matching, points) : null),
            ResultText.Pairs).Run(maxPoints);
    }

    /// <summary>
    /// Checks that the result is a matching and a shortest one, by exhaustive search on small inputs and against
    /// <c>blossom</c> on the others. A certificate is checked too, if the matcher gives one.
    /// An <see cref="IRuleMatcher"/> is also checked under each rule and under mixtures, by exhaustive search.
    /// </summary>
    /// <param name="matcher">The component.</param>
    /// <param name="maxPoints">The size of the largest inputs. Lower it for a matcher that takes only small cells.</param>
    /// <exception cref="ContractViolationException">The component fails. The message gives a small input.</exception>
    public static void CheckMatcher(IExactMatcher matcher, int maxPoints = 200)
    {
        ArgumentNullException.ThrowIfNull(matcher);
        new ContractCheck<Matching>(
            matcher,
            (points, context) => matcher.Match(points, context with { WantsCertificate = true }),
            (matching, points) => ResultChecks.FaultOf(matching, points.Count) ?? Optimum.FaultOf(matching, points),
            ResultText.Pairs).Run(maxPoints);
        if (matcher is IRuleMatcher ruleMatcher)
            RuleContract.Check(ruleMatcher, maxPoints);
    }

    /// <summary>
    /// Checks that the result is a matching with as many pairs as the one given, and no longer. It starts from poor and from
    /// good matchings, and must keep each kind of <see cref="MatchingContext.Rules"/>.
    /// </summary>
    /// <param name="improver">The component.</param>
    /// <param name="maxPoints">The size of the largest inputs.</param>
    /// <exception cref="ContractViolationException">The component fails. The message gives a small input.</exception>
    public static void CheckImprover(IImprover improver, int maxPoints = 200)
    {
        ArgumentNullException.ThrowIfNull(improver);
        ImproverContract.Check(improver, maxPoints);
    }

    private static string? FaultOfBoxes(Partition partition, PointSet points)
    {
        int numbers = partition.CellCount * 2 * points.Flatten().Dimensions;
        return partition.Boxes.IsEmpty || partition.Boxes.Length == numbers
            ? null
            : $"its boxes have {partition.Boxes.Length} numbers, but two corners for each cell take {numbers}";
    }
}
