namespace EuclideanMatching.Formats;

/// <summary>Turns degrees into points on several threads, as the sines and cosines take as long as the parsing.</summary>
internal static class Places
{
    private const int PlacesInChunk = 2048, PlacesForThread = 20_000;

    public static PointSet FromDegrees(double[] degrees, ReadOptions options)
    {
        int count = degrees.Length / 2, taken = 0;
        double[] vectors = new double[3L * count];
        Workers.Share(Math.Min(options.Threads, count / PlacesForThread), () =>
        {
            for (int start; (start = Interlocked.Add(ref taken, PlacesInChunk) - PlacesInChunk) < count;)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                int length = Math.Min(PlacesInChunk, count - start);
                PointSet.FromLatitudeLongitude(new ReadOnlySpan<double>(degrees, 2 * start, 2 * length))
                    .Coordinates.CopyTo(vectors.AsSpan(3 * start));
            }
        });
        return PointSet.FromUnitVectors(vectors);
    }
}
