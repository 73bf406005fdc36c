using EuclideanMatching;

namespace MyPlugin;

[Component("my-plugin", "Pairs neighbours from left to right.")]
public sealed class SweepFinisher : IFinisher
{
    public Matching Finish(PointSet points, MatchingContext context)
    {
        PointSet flat = points.Flatten(); // Places on the Earth become a flat map.
        int[] order = [.. Enumerable.Range(0, flat.Count).OrderBy(point => flat[point][0])];
        return Matching.FromPairs(points.Count, order.Chunk(2).Where(two => two.Length == 2).Select(two => (two[0], two[1])));
    }
}
