namespace EuclideanMatching.Formats;

/// <summary>The order and the framing that all pair formats share.</summary>
internal abstract class PairLayout(PointTable table)
{
    protected PointTable Table { get; } = table;

    protected abstract ReadOnlySpan<byte> Opening { get; }

    protected abstract ReadOnlySpan<byte> Closing { get; }

    public void Write(Stream stream, Matching matching, int threads, CancellationToken cancellation)
    {
        int count = matching.Mates.Length, first = 0;
        while (first < count && matching.Mates[first] <= first)
            first++;

        stream.Write(Opening);
        BlockWriter.Write(stream, count, (text, start, end) => AddPairs(text, matching.Mates, start, end, first), threads, cancellation);
        var rest = new TextBuffer();
        for (int point = 0; point < count; point++)
        {
            if (matching.Mates[point] == Matching.Unmatched)
                AddRow(rest, point, Matching.Unmatched, 0, isFirst: first == count && rest.Length == 0);
        }
        stream.Write(rest.Add(Closing).Written);
    }

    /// <summary>Adds one pair, or with <see cref="Matching.Unmatched"/> for <paramref name="b"/> the point left out.</summary>
    protected abstract void AddRow(TextBuffer text, int a, int b, double distance, bool isFirst);

    private void AddPairs(TextBuffer text, ReadOnlySpan<int> mates, int start, int end, int first)
    {
        // Mates lie all over memory. In a loop of their own, the cache misses overlap.
        Span<int> points = stackalloc int[end - start + 1];
        Span<double> distances = stackalloc double[end - start];
        int pairs = 0;
        for (int point = start; point < end; point++)
        {
            points[pairs] = point;
            pairs += mates[point] > point ? 1 : 0;
        }
        for (int pair = 0; pair < pairs; pair++)
            distances[pair] = Table.Points.Distance(points[pair], mates[points[pair]]);
        for (int pair = 0; pair < pairs; pair++)
            AddRow(text, points[pair], mates[points[pair]], distances[pair], points[pair] == first);
    }
}
