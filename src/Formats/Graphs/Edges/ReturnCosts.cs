namespace EuclideanMatching.Formats;

/// <summary>Tells whether edges are an asymmetric matrix in long form. A sample keeps that to one cheap pass.</summary>
internal static class ReturnCosts
{
    private const int MostSampled = 500, Slots = 1 << 16;

    /// <summary>Whether most pairs are listed in both directions, with different costs.</summary>
    public static bool MostlyDiffer(ReadOnlySpan<(int A, int B, double Cost)> edges)
    {
        var random = new Random(1);
        HashSet<(int A, int B)> sample = [];
        bool[] isWanted = new bool[Slots];
        for (int drawn = 0; drawn < Math.Min(edges.Length, MostSampled); drawn++)
        {
            (int a, int b, double cost) = edges[edges.Length > MostSampled ? random.Next(edges.Length) : drawn];
            if (a != b && double.IsFinite(cost) && sample.Add((a, b)))
                isWanted[Slot(a, b)] = isWanted[Slot(b, a)] = true;
        }
        Dictionary<(int, int), double> least = [];
        foreach ((int a, int b, double cost) in edges)
        {
            if (isWanted[Slot(a, b)] && double.IsFinite(cost) && (sample.Contains((a, b)) || sample.Contains((b, a))))
                least[(a, b)] = Math.Min(cost, least.GetValueOrDefault((a, b), cost));
        }
        // A pair with both directions is drawn twice as often, so one with a single direction counts double.
        int lead = 0;
        foreach ((int a, int b) in sample)
        {
            lead += !least.TryGetValue((b, a), out double back) ? -2
                : Math.Abs(least[(a, b)] - back) > 1e-9 * Math.Abs(back) ? 1 : -1;
        }
        // One pair alone is just a parallel edge.
        return lead > 0 && sample.Count > 2;
    }

    private static int Slot(int a, int b) => unchecked(a * 40503 + b) & (Slots - 1);
}
