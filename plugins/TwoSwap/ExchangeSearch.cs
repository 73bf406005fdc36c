using EuclideanMatching.Geometry;

namespace EuclideanMatching.Plugins;

/// <summary>
/// Looks for a chain of pairs, each of which hands a point to the one before, that is shorter once it is closed. A chain goes on
/// only while it has gained so far, as in Lin and Kernighan's search: every gainful cycle has a start from which that holds.
/// </summary>
internal sealed class ExchangeSearch
{
    /// <summary>A gain below this share of what was given up may be rounding, and could go round in circles.</summary>
    private const double LeastGain = 1e-9;

    private readonly PointSet points;
    private readonly PairingRules rules;
    private readonly TwoSwapSettings settings;
    private readonly PointIndex index;
    private readonly int[]?[] neighbours;
    private readonly bool[] isFixed;

    /// <summary>The points of the old pairs, one pair after another. The new pairs join each second point to the next.</summary>
    private readonly List<int> chain = [];

    public ExchangeSearch(PointSet points, int[] mates, TwoSwapSettings settings, MatchingContext context)
    {
        (this.points, Mates, this.settings, rules) = (points, mates, settings, context.Rules);
        index = new PointIndex(points, context.CancellationToken);
        (neighbours, isFixed) = (new int[points.Count][], new bool[points.Count]);
        foreach ((int a, int b) in rules.Forced.Span)
            isFixed[a] = isFixed[b] = true;
    }

    public int[] Mates { get; }

    /// <summary>
    /// Makes the first gainful exchange that starts by parting the point from its mate. Returns the points in it.
    /// </summary>
    public IReadOnlyList<int> TryFrom(int point)
    {
        chain.Clear();
        if (Mates[point] == Matching.Unmatched || isFixed[point])
            return chain;
        chain.AddRange(Mates[point], point);
        double length = points.Distance(point, Mates[point]);
        if (!Extend(length, length))
            return [];
        // A chain of odd length ends at a point that had no partner, and leaves its first without one.
        Mates[chain[0]] = Matching.Unmatched;
        for (int at = 1; at < chain.Count; at += 2)
            (Mates[chain[at]], Mates[chain[(at + 1) % chain.Count]]) = (chain[(at + 1) % chain.Count], chain[at]);
        return chain;
    }

    private bool Extend(double gain, double givenUp)
    {
        int last = chain[^1];
        foreach (int next in neighbours[last] ??= index.Nearest(last, settings.Neighbours))
        {
            double left = gain - points.Distance(last, next);
            if (left <= LeastGain * givenUp)
                return false;
            if (isFixed[next] || chain.Contains(next) || !rules.Allows(points, last, next))
                continue;
            chain.Add(next);
            if (Mates[next] is var freed && freed == Matching.Unmatched)
                return true;
            chain.Add(freed);
            double parted = points.Distance(next, freed);
            bool closes = left + parted - points.Distance(freed, chain[0]) > LeastGain * (givenUp + parted)
                && rules.Allows(points, freed, chain[0]);
            if (closes || chain.Count < 2 * settings.PairsPerExchange && Extend(left + parted, givenUp + parted))
                return true;
            chain.RemoveRange(chain.Count - 2, 2);
        }
        return false;
    }
}
