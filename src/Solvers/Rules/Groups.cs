using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>An order of points in which each stratum is a run, and so is each side if there are just two.</summary>
internal sealed class Groups
{
    /// <summary>Groups all the points.</summary>
    public Groups(PairingRules rules, int count)
    {
        ReadOnlySpan<int> within = rules.Within.Span, between = rules.Between.Span;
        int second = between.IsEmpty ? -1 : between.IndexOfAnyExcept(between[0]);
        HasTwoSides = second >= 0 && between.IndexOfAnyExcept(between[0], between[second]) < 0;

        int perStratum = HasTwoSides ? 2 : 1;
        var strata = new Dictionary<int, int>();
        var groupOf = new int[count];
        for (int point = 0; point < count; point++)
        {
            int stratum =
                within.IsEmpty ? 0 : strata.TryAdd(within[point], strata.Count) ? strata.Count - 1 : strata[within[point]];
            groupOf[point] = stratum * perStratum + (HasTwoSides && between[point] != between[0] ? 1 : 0);
        }
        Starts = new int[Math.Max(strata.Count, 1) * perStratum + 1];
        foreach (int group in groupOf)
            Starts[group + 1]++;
        for (int group = 0; group < Count; group++)
            Starts[group + 1] += Starts[group];
        int[] next = [.. Starts];
        Points = new int[count];
        for (int point = 0; point < count; point++)
            Points[next[groupOf[point]]++] = point;
    }

    /// <summary>One group of some points.</summary>
    public Groups(int[] points) => (Points, Starts) = (points, [0, points.Length]);

    private Groups(Groups all, Func<int, int?> pointAt)
    {
        HasTwoSides = all.HasTwoSides;
        Starts = new int[all.Starts.Length];
        List<int> points = [];
        for (int group = 0; group < Count; group++)
        {
            for (int at = all[group].Begin; at < all[group].End; at++)
            {
                if (pointAt(at) is int point)
                    points.Add(point);
            }
            Starts[group + 1] = points.Count;
        }
        Points = [.. points];
    }

    public int[] Points { get; }

    /// <summary>Where each group starts, and then where the last one ends. A side may be empty.</summary>
    public int[] Starts { get; }

    public int Count => Starts.Length - 1;

    /// <summary>Whether groups 2i and 2i + 1 are the sides of one stratum.</summary>
    public bool HasTwoSides { get; }

    /// <summary>The same groups with fewer points: for each position, the point to keep there or null.</summary>
    public Groups Keep(Func<int, int?> pointAt) => new(this, pointAt);

    /// <summary>The most pairs that the groups' sizes permit.</summary>
    public int MostPairs()
    {
        int pairs = 0;
        for (int group = 0; group < Count; group += HasTwoSides ? 2 : 1)
            pairs += HasTwoSides ? Math.Min(this[group].Size, this[group + 1].Size) : this[group].Size / 2;
        return pairs;
    }

    public Piece this[int group] => new(Starts[group], Starts[group + 1]);

    /// <summary>The run in which a group's points find their partners.</summary>
    public Piece PartnersOf(int group) => this[HasTwoSides ? group ^ 1 : group];
}
