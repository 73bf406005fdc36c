using System.Numerics;

namespace EuclideanMatching.Plugins;

/// <summary>
/// Dynamic programming over subsets: the lowest open point tries every mate. Only about 1.62^n of the 2^n subsets ever come
/// up. An odd count gets one more point, at no distance from any, whose mate is left out.
/// </summary>
[Component("subset-dp", "Exact for cells of up to 26 points, by dynamic programming over subsets.")]
public sealed class SubsetDpMatcher : IExactMatcher
{
    /// <summary>The largest cell. Each two points more would take about three times the time and memory.</summary>
    public const int MaxPoints = 26;

    public Matching Match(PointSet points, MatchingContext context)
    {
        if (points.Count > MaxPoints)
        {
            throw new InvalidInputException($"A cell has {points.Count} points, but subset-dp takes at most {MaxPoints}. " +
                "Make the cells smaller, as with --partitioner kd-tree -w 16, or use --matcher blossom.");
        }
        int size = points.Count + points.Count % 2;
        var distances = new double[size, size];
        for (int b = 0; b < points.Count; b++)
        {
            for (int a = 0; a < b; a++)
                distances[a, b] = points.Distance(a, b);
        }

        Dictionary<int, (double Length, int Mate)> known = new() { [0] = (0, 0) };
        List<(int, int)> pairs = [];
        for (int open = (1 << size) - 1; open != 0;)
        {
            int lowest = BitOperations.TrailingZeroCount(open), mate = Shortest(open).Mate;
            if (mate < points.Count)
                pairs.Add((lowest, mate));
            open &= ~(1 << lowest | 1 << mate);
        }
        return Matching.FromPairs(points.Count, pairs);

        (double Length, int Mate) Shortest(int open)
        {
            if (known.TryGetValue(open, out (double Length, int Mate) best))
                return best;
            context.CancellationToken.ThrowIfCancellationRequested();
            best.Length = double.PositiveInfinity;
            int lowest = BitOperations.TrailingZeroCount(open), others = open & (open - 1);
            for (int untried = others; untried != 0; untried &= untried - 1)
            {
                int mate = BitOperations.TrailingZeroCount(untried);
                double length = distances[lowest, mate] + Shortest(others & ~(1 << mate)).Length;
                if (length < best.Length)
                    best = (length, mate);
            }
            return known[open] = best;
        }
    }
}
