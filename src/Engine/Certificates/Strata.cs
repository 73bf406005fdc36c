using System.Runtime.InteropServices;

namespace EuclideanMatching;

/// <summary>The points by their <see cref="PairingRules.Within"/> label, numbered in the order of their first points.</summary>
internal sealed class Strata
{
    private readonly int[] stratumOf;

    public Strata(PairingRules rules, int pointCount)
    {
        int count = 1;
        stratumOf = rules.Within.IsEmpty ? new int[pointCount] : Renumber(rules.Within.Span, out count);
        Count = count;
    }

    public int Count { get; }

    /// <summary>The labels as numbers from 0, in the order of their first use.</summary>
    public static int[] Renumber(ReadOnlySpan<int> labels, out int count)
    {
        var numbers = new Dictionary<int, int>();
        var renumbered = new int[labels.Length];
        for (int point = 0; point < labels.Length; point++)
        {
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, labels[point], out bool known);
            renumbered[point] = known ? number : number = numbers.Count - 1;
        }
        count = numbers.Count;
        return renumbered;
    }

    /// <summary>Works on small groups side by side, and then on each large one with all threads.</summary>
    public static void ForEach(int[][] groups, ParallelOptions options, Action<int, ParallelOptions> work)
    {
        long large = groups.Sum(group => (long)group.Length) / (2L * options.MaxDegreeOfParallelism);
        var alone = new ParallelOptions { MaxDegreeOfParallelism = 1, CancellationToken = options.CancellationToken };
        Parallel.For(0, groups.Length, options, group =>
        {
            if (groups[group].Length > 0 && groups[group].Length <= large)
                work(group, alone);
        });
        for (int group = 0; group < groups.Length; group++)
        {
            if (groups[group].Length > large)
                work(group, options);
        }
    }

    public int Of(int point) => stratumOf[point];

    /// <summary>The points of each stratum, ascending, without those that are marked.</summary>
    public int[][] Without(bool[] marked)
    {
        var sizes = new int[Count];
        for (int point = 0; point < stratumOf.Length; point++)
            sizes[stratumOf[point]] += marked[point] ? 0 : 1;
        int[][] members = Array.ConvertAll(sizes, size => new int[size]);
        for (int point = stratumOf.Length - 1; point >= 0; point--)
        {
            if (!marked[point])
                members[stratumOf[point]][--sizes[stratumOf[point]]] = point;
        }
        return members;
    }
}
