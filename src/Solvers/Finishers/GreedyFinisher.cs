using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Exact;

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
        var workers = new Workers(Math.Max(1, context.Threads), context.CancellationToken);
        var mates = new int[points.Count];
        // Left in, all copies of a point would ask for the same neighbour, time after time.
        CoincidentPairs.Match(points, mates, workers);
        int[] distinct = [.. Enumerable.Range(0, mates.Length).Where(point => mates[point] == Matching.Unmatched)];
        if (distinct.Length > 1)
        {
            using var arena = new Arena();
            new GreedyRun(new RemainingPoints(points, distinct, arena, workers), mates, workers, context.Progress).PairAll();
        }
        return new Matching(mates);
    }
}
