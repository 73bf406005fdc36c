using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers;

/// <summary>
/// Takes the closest remaining pair, again and again. Of equally close pairs it takes the one with the lowest point, and
/// then with the lowest mate. Two points that are each other's nearest will be taken sooner or later, whatever else happens,
/// so most pairs are found many at a time.
/// </summary>
[Component("greedy", "Takes the closest remaining pair, again and again.")]
public sealed class GreedyFinisher : IFinisher
{
    /// <inheritdoc/>
    public Matching Finish(PointSet points, MatchingContext context)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(context);
        var mates = new int[points.Count];
        Array.Fill(mates, Matching.Unmatched);
        int[] distinct = PairCoincident(points, mates, context.CancellationToken);
        if (distinct.Length > 1)
        {
            using var arena = new Arena();
            var workers = new Workers(context.Threads, context.CancellationToken);
            new GreedyRun(new RemainingPoints(points, distinct, arena, workers), mates, workers, context.Progress).PairAll();
        }
        return new Matching(mates);
    }

    /// <summary>
    /// Returns the other points. Left in, all copies of a point would ask for the same neighbour, time after time.
    /// </summary>
    private static int[] PairCoincident(PointSet points, int[] mates, CancellationToken cancellation)
    {
        var waiting = new HashSet<int>(points.Count, new SamePlace(points));
        for (int point = 0; point < mates.Length; point++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!waiting.Add(point) && waiting.TryGetValue(point, out int twin))
            {
                waiting.Remove(twin);
                (mates[point], mates[twin]) = (twin, point);
            }
        }
        return [.. waiting];
    }

    private sealed class SamePlace(PointSet points) : IEqualityComparer<int>
    {
        public bool Equals(int a, int b) => points[a].SequenceEqual(points[b]);

        public int GetHashCode(int point)
        {
            var hash = new HashCode();
            foreach (double coordinate in points[point])
                hash.Add(coordinate);
            return hash.ToHashCode();
        }
    }
}
