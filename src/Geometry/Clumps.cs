namespace EuclideanMatching.Geometry;

/// <summary>
/// Finds the groups that wide gaps along an axis set apart, such as the levels of a category. A split at the median would mix
/// them, and a box that holds two bounds neither well.
/// </summary>
internal static class Clumps
{
    private const int LeastPoints = 1 << 10, SampleSize = 128, Fringe = 2;

    /// <summary>A gap counts from this share of the widest axis.</summary>
    private const double LeastGap = 0.3;

    /// <summary>Reorders a run of members so that each group is a run, and appends where each group ends.</summary>
    public static void Sort(PointSet points, Span<int> members, int begin, int end, List<int> ends)
    {
        while (end - begin >= LeastPoints && FindGap(points, members[begin..end]) is (int axis, double middle))
        {
            int cut = begin;
            for (int at = begin; at < end; at++)
            {
                if (points[members[at]][axis] >= middle)
                    continue;
                (members[at], members[cut]) = (members[cut], members[at]);
                cut++;
            }
            Sort(points, members, begin, cut, ends);
            begin = cut;
        }
        ends.Add(end);
    }

    /// <summary>The widest gap in a sample, with some of the sample on each side.</summary>
    private static (int Axis, double Middle)? FindGap(PointSet points, ReadOnlySpan<int> members)
    {
        var values = new double[SampleSize];
        (int axis, double middle, double gap, double widest) = (0, 0, 0, 0);
        for (int next = 0; next < points.Dimensions; next++)
        {
            for (int at = 0; at < SampleSize; at++)
                values[at] = points[members[(int)((long)at * members.Length / SampleSize)]][next];
            Array.Sort(values);
            widest = Math.Max(widest, values[SampleSize - 1 - Fringe] - values[Fringe]);
            for (int at = Fringe + 1; at < SampleSize - Fringe; at++)
            {
                if (values[at] - values[at - 1] <= gap)
                    continue;
                (axis, gap) = (next, values[at] - values[at - 1]);
                middle = Math.Clamp(values[at - 1] + gap / 2, Math.BitIncrement(values[at - 1]), values[at]);
            }
        }
        return gap > LeastGap * widest ? (axis, middle) : null;
    }
}
