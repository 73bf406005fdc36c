namespace EuclideanMatching.Testing;

/// <summary>Checks an <see cref="IImprover"/> from poor and from good matchings, without rules and under each rule.</summary>
internal static class ImproverContract
{
    private const int MaxPointsUnderRules = 40;

    /// <summary>A matcher never meets forced pairs, as the pipeline takes them out. An improver does.</summary>
    private static readonly Func<PointSet, PairingRules>[] Kinds =
    [
        .. RuleContract.Kinds,
        points => new() { Within = RuleContract.Labels(points, point => point % 3) },
        points => new() { Forced = points.Count < 2 ? [] : new[] { (0, points.Count - 1) } },
    ];

    public static void Check(IImprover improver, int maxPoints)
    {
        Check(improver, _ => PairingRules.None, FirstFit, maxPoints);
        Check(improver, _ => PairingRules.None, (points, _) => AlongStrips(points), maxPoints);
        foreach (Func<PointSet, PairingRules> rulesOf in Kinds)
            Check(improver, rulesOf, FirstFit, Math.Min(maxPoints, MaxPointsUnderRules));
    }

    /// <summary>What the finisher <c>strip</c> makes of the points.</summary>
    public static Matching AlongStrips(PointSet points) => points.Count < 2
        ? Matching.FromPairs(points.Count, [])
        : new Solvers.StripFinisher().Finish(points, new MatchingContext());

    private static void Check(
        IImprover improver, Func<PointSet, PairingRules> rulesOf, Func<PointSet, PairingRules, Matching> start, int maxPoints)
    {
        new ContractCheck<Matching>(
            improver,
            (points, context) => improver.Improve(points, Given(points), context with { Rules = rulesOf(points) }),
            (matching, points) => ResultChecks.FaultOfImproved(matching, Given(points), points, rulesOf(points)),
            ResultText.Pairs)
        {
            MoreInput = points => $"\nMatching.FromPairs({points.Count}, [{string.Join(", ", Given(points).Pairs)}])"
                + (rulesOf(points).IsNone ? "" : $"\n{RuleContract.AsCode(rulesOf(points))}"),
        }.Run(maxPoints);

        Matching Given(PointSet points) => start(points, rulesOf(points));
    }

    /// <summary>Pairs each point with the next that it may have, whatever the distance.</summary>
    private static Matching FirstFit(PointSet points, PairingRules rules)
    {
        int[] mates = Matching.FromPairs(points.Count, rules.Forced.ToArray()).Mates.ToArray();
        int room = rules.PairLimit(points.Count) - rules.Forced.Length;
        for (int a = 0; a < mates.Length && room > 0; a++)
        {
            for (int b = a + 1; b < mates.Length && mates[a] == Matching.Unmatched; b++)
            {
                if (mates[b] == Matching.Unmatched && rules.Allows(points, a, b))
                    (mates[a], mates[b], room) = (b, a, room - 1);
            }
        }
        return new Matching(mates);
    }
}
