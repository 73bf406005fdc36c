namespace EuclideanMatching.Formats;

/// <summary>Turns degrees into points on several threads, as the sines and cosines take as long as the parsing.</summary>
internal static class Places
{
    private const int PlacesInChunk = 2048, PlacesForThread = 20_000;

    public static PointSet FromDegrees(double[] degrees, ReadOptions options)
    {
        int count = degrees.Length / 2, taken = 0;
        double[] vectors = new double[3L * count];
        Workers.Run(Math.Min(options.Threads, count / PlacesForThread), () =>
        {
            for (int start; (start = Interlocked.Add(ref taken, PlacesInChunk) - PlacesInChunk) < count;)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                int length = Math.Min(PlacesInChunk, count - start);
                ReadOnlySpan<double> chunk =
                    PointSet.FromLatitudeLongitude(new ReadOnlySpan<double>(degrees, 2 * start, 2 * length)).Coordinates;
                for (int at = 0; at < chunk.Length; at += 3)
                {
                    // The cosine of a small angle can be several units off in its last place: too much for a unit vector.
                    double square = chunk[at] * chunk[at] + chunk[at + 1] * chunk[at + 1] + chunk[at + 2] * chunk[at + 2];
                    double scale = Math.Abs(square - 1) > 1.5e-15 ? 1 / Math.Sqrt(square) : 1;
                    for (int axis = at; axis < at + 3; axis++)
                        vectors[3 * start + axis] = scale * chunk[axis];
                }
            }
        });
        return PointSet.FromUnitVectors(vectors);
    }
}
