namespace EuclideanMatching;

/// <summary>Which point is paired with which. Making one checks little: the pipeline checks what components return.</summary>
public sealed class Matching
{
    /// <summary>The mate of a point that is in no pair.</summary>
    public const int Unmatched = -1;

    private readonly int[] mates;

    /// <summary>A matching from each point's mate, or <see cref="Unmatched"/>. The array is not copied.</summary>
    public Matching(int[] mates)
    {
        ArgumentNullException.ThrowIfNull(mates);
        this.mates = mates;
    }

    /// <summary>Each point's mate, or <see cref="Unmatched"/>.</summary>
    public ReadOnlySpan<int> Mates => mates;

    /// <summary>The proof that no matching is shorter, if one was made.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>The pairs, with A below B, ordered by A.</summary>
    public IEnumerable<(int A, int B)> Pairs
    {
        get
        {
            for (int point = 0; point < mates.Length; point++)
            {
                if (mates[point] > point)
                    yield return (point, mates[point]);
            }
        }
    }

    /// <summary>The first unpaired point, or null. With no rules, only an odd count leaves one.</summary>
    public int? LeftOut => Array.IndexOf(mates, Unmatched) is >= 0 and int point ? point : null;

    /// <summary>A matching of <paramref name="pointCount"/> points from its pairs.</summary>
    /// <exception cref="ArgumentException">A point is used twice, or does not exist.</exception>
    public static Matching FromPairs(int pointCount, IEnumerable<(int A, int B)> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        var mates = new int[pointCount];
        Array.Fill(mates, Unmatched);
        foreach ((int a, int b) in pairs)
        {
            Assign(a, b);
            Assign(b, a);
        }
        return new Matching(mates);

        void Assign(int point, int mate)
        {
            if ((uint)point >= (uint)pointCount)
                throw new ArgumentException($"There is no point {point} among {pointCount} points.", nameof(pairs));
            if (mates[point] != Unmatched)
                throw new ArgumentException($"Point {point} is used twice.", nameof(pairs));
            mates[point] = mate;
        }
    }

    /// <summary>The sum of the pairs' distances.</summary>
    public double Length(PointSet points)
    {
        ArgumentNullException.ThrowIfNull(points);
        // Kahan's summation: millions of terms would otherwise cost the last few digits.
        double sum = 0, lost = 0;
        for (int point = 0; point < mates.Length; point++)
        {
            if (mates[point] <= point)
                continue;
            double term = points.Distance(point, mates[point]) - lost, next = sum + term;
            lost = next - sum - term;
            sum = next;
        }
        return sum;
    }
}
