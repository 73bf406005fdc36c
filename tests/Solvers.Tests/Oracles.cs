namespace EuclideanMatching.Solvers.Tests;

/// <summary>Slow, plain answers that share nothing with the solver.</summary>
internal static class Oracles
{
    /// <summary>
    /// The least cost over all matchings, by trying every mate of the first vertex left. Null if there is none.
    /// </summary>
    public static double? BruteForce(int count, Func<int, int, double?> cost, bool mayLeaveOneOut)
    {
        var best = new double?[1 << count];
        best[0] = 0;
        for (int set = 1; set < best.Length; set++)
        {
            int first = int.TrailingZeroCount(set), rest = set & (set - 1);
            if (mayLeaveOneOut && int.PopCount(set) % 2 == 1)
                best[set] = best[rest];
            for (int others = rest; others != 0; others &= others - 1)
            {
                int mate = int.TrailingZeroCount(others);
                if (best[rest ^ 1 << mate] + cost(first, mate) is double total && !(best[set] <= total))
                    best[set] = total;
            }
        }
        return best[^1];
    }

    public static double Optimum(PointSet points) =>
        BruteForce(points.Count, (a, b) => points.Distance(a, b), mayLeaveOneOut: true)!.Value;

    public static void AssertIsMatching(Matching matching, int count)
    {
        int[] mates = matching.Mates.ToArray();
        Assert.Equal(count, mates.Length);
        Assert.Equal(count % 2, mates.Count(mate => mate == Matching.Unmatched));
        Assert.DoesNotContain(
            Enumerable.Range(0, count), point => mates[point] >= 0 && (mates[point] == point || mates[mates[point]] != point));
    }

    /// <summary>
    /// Checks the duals against every pair, and that their sum is the matching's cost. Returns the depth of the deepest nest.
    /// </summary>
    public static int AssertDualsProveOptimum(PointSet points, Matching matching)
    {
        AssertIsMatching(matching, points.Count);
        Certificate certificate = matching.Certificate!;
        long[] setDuals = certificate.SetDuals.ToArray(), radii = certificate.PointDuals.ToArray();
        List<int>[] chains = SetsAroundEachPoint(certificate, points.Count);
        var sizes = new int[setDuals.Length];
        var sharedAtDepth = new long[points.Count][];
        for (int point = 0; point < points.Count; point++)
        {
            sharedAtDepth[point] = new long[chains[point].Count + 1];
            foreach ((int depth, int set) in chains[point].Index())
                (sizes[set], sharedAtDepth[point][depth + 1]) = (sizes[set] + 1, sharedAtDepth[point][depth] + setDuals[set]);
            radii[point] += sharedAtDepth[point][^1];
        }
        Assert.DoesNotContain(sizes, size => size % 2 == 0);
        Assert.DoesNotContain(setDuals, dual => dual < 0);

        int[] mates = matching.Mates.ToArray();
        int[] kept = [.. Enumerable.Range(0, points.Count).Where(
            point => mates[point] < 0 || !points[point].SequenceEqual(points[mates[point]]))];
        Int128 gap = 0;
        foreach (int a in kept)
        {
            gap += (mates[a] > a ? Cost(a, mates[a]) : 0) - certificate.PointDuals.Span[a];
            foreach (int b in kept.AsSpan(0, Array.IndexOf(kept, a)))
            {
                long slack = Cost(a, b) - radii[a] - radii[b];
                if (slack < 0 && slack + 2 * Shared(a, b) < 0)
                    Assert.Fail($"Points {a} and {b} have negative slack.");
            }
        }
        foreach (long dual in setDuals)
            gap -= dual;
        // The extra point of an odd count has minus the largest radius as its dual.
        Assert.Equal(0, gap + (points.Count % 2 == 1 ? kept.Max(point => radii[point]) : 0));
        return chains.Max(chain => chain.Count);

        long Shared(int a, int b) =>
            sharedAtDepth[a][chains[a].Zip(chains[b]).TakeWhile(sets => sets.First == sets.Second).Count()];

        long Cost(int a, int b) => 2 * (long)Math.ScaleB(points.Distance(a, b), certificate.ScaleExponent);
    }

    /// <summary>Outermost first.</summary>
    private static List<int>[] SetsAroundEachPoint(Certificate certificate, int count)
    {
        var chains = new List<int>[count + certificate.SetDuals.Length];
        for (int set = certificate.SetDuals.Length - 1; set >= 0; set--)
        {
            ReadOnlySpan<int> starts = certificate.SetStarts.Span;
            foreach (int member in certificate.SetMembers.Span[starts[set]..starts[set + 1]])
            {
                Assert.Null(chains[member]);
                chains[member] = [.. chains[count + set] ?? [], set];
            }
        }
        return [.. chains.Take(count).Select(chain => chain ?? [])];
    }
}
