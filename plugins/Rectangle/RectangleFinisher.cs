using EuclideanMatching.Geometry;

namespace EuclideanMatching.Plugins;

/// <summary>
/// Supowit and Reingold's divide and conquer: halve a rectangle across its longer side, match each half, and pair the two
/// points that odd halves leave over. A rectangle with an empty half first shrinks to fit its points.
/// </summary>
[Component("rectangle", "Supowit and Reingold: halves a rectangle recursively, and pairs the leftovers on the way up.")]
public sealed class RectangleFinisher : IFinisher
{
    public Matching Finish(PointSet points, MatchingContext context)
    {
        PointSet flat = points.Flatten();
        var halving = new Halving(flat, context.CancellationToken);
        var box = BoundingBox.Of(flat);
        halving.Match(Enumerable.Range(0, flat.Count).ToArray(), [.. box.Low], [.. box.High], depth: 0);
        return Matching.FromPairs(points.Count, halving.Pairs);
    }

    private sealed class Halving(PointSet points, CancellationToken cancellation)
    {
        /// <summary>Only points that close in on one spot geometrically get this deep. It keeps the stack safe.</summary>
        private const int MaxDepth = 500;

        public List<(int A, int B)> Pairs { get; } = new(points.Count / 2);

        /// <summary>Pairs the points of a rectangle, and returns the one left over, if any.</summary>
        public int? Match(Span<int> inside, double[] low, double[] high, int depth)
        {
            cancellation.ThrowIfCancellationRequested();
            int axis = 0;
            for (int other = 1; other < low.Length; other++)
                axis = high[other] - low[other] > high[axis] - low[axis] ? other : axis;
            if (inside.Length <= 2 || low[axis] == high[axis] || depth == MaxDepth)
                return PairAsTheyCome(inside);

            // Between neighbouring doubles the middle rounds to an end. It must not be the lower, or no point is below it.
            double middle = Math.Max((low[axis] + high[axis]) / 2, Math.BitIncrement(low[axis]));
            int below = MoveBelowToFront(inside, axis, middle);
            if (below == 0 || below == inside.Length)
            {
                var box = BoundingBox.Of(points.Subset(inside));
                return Match(inside, [.. box.Low], [.. box.High], depth + 1);
            }
            int? lower = Match(inside[..below], low, With(high, axis, middle), depth + 1);
            int? upper = Match(inside[below..], With(low, axis, middle), high, depth + 1);
            return lower is int a && upper is int b ? PairAsTheyCome([a, b]) : lower ?? upper;
        }

        private static double[] With(double[] corner, int axis, double value)
        {
            double[] moved = [.. corner];
            moved[axis] = value;
            return moved;
        }

        private int MoveBelowToFront(Span<int> inside, int axis, double middle)
        {
            int below = 0;
            for (int at = 0; at < inside.Length; at++)
            {
                if (points[inside[at]][axis] < middle)
                    (inside[at], inside[below], below) = (inside[below], inside[at], below + 1);
            }
            return below;
        }

        private int? PairAsTheyCome(ReadOnlySpan<int> inside)
        {
            for (int at = 1; at < inside.Length; at += 2)
                Pairs.Add((inside[at - 1], inside[at]));
            return inside.Length % 2 == 1 ? inside[^1] : null;
        }
    }
}
