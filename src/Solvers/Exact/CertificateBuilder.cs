using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>
/// Reads the odd sets off a layout: a set is a longest run of places that share more dual than they do with the rest.
/// </summary>
internal static unsafe class CertificateBuilder
{
    /// <summary>For points that need no duals, because all but one at most are in coincident pairs.</summary>
    public static Certificate Trivial(int pointCount) => new()
    {
        ScaleExponent = 0,
        PointDuals = new long[pointCount],
        SetDuals = default,
        SetStarts = new int[1],
        SetMembers = default,
    };

    public static Certificate Build(Sites sites, in DualLayout layout) =>
        Build(layout, sites.Points.Count, sites.PointOf, sites.ScaleExponent);

    public static Certificate Build(in DualLayout layout, int pointCount, Func<int, int> pointOf, int scaleExponent)
    {
        using var arena = new Arena();
        int count = layout.Piece.Size;
        long* shared = layout.SharedWithPrevious;
        int* pointAt = arena.Allocate<int>(count);
        var pointDuals = new long[pointCount];
        for (int site = 0; site < count; site++)
        {
            int place = layout.Places[site];
            pointAt[place] = pointOf(site);
            pointDuals[pointAt[place]] = layout.Radii[site] - Math.Max(shared[place], shared[place + 1]);
        }

        var duals = new ArenaList<long>(arena, count / 2);
        var starts = new ArenaList<int>(arena, count / 2 + 1);
        var members = new ArenaList<int>(arena, count + count / 2);
        var waiting = new ArenaList<int>(arena, count);
        var open = new ArenaList<OpenSet>(arena);
        starts.Add(0);
        open.Add(new OpenSet(Shared: 0, FirstWaiting: 0));
        for (int place = 0; place < count; place++)
        {
            waiting.Add(pointAt[place]);
            long withNext = shared[place + 1];
            while (open[open.Count - 1].Shared > withNext)
            {
                OpenSet closed = open.Pop();
                for (int at = closed.FirstWaiting; at < waiting.Count; at++)
                    members.Add(waiting[at]);
                waiting.Count = closed.FirstWaiting;
                waiting.Add(pointCount + duals.Count);
                duals.Add(closed.Shared - Math.Max(withNext, open[open.Count - 1].Shared));
                starts.Add(members.Count);
            }
            if (open[open.Count - 1].Shared < withNext)
                open.Add(new OpenSet(withNext, waiting.Count - 1));
        }
        return new Certificate
        {
            ScaleExponent = scaleExponent,
            PointDuals = pointDuals,
            SetDuals = new Span<long>(duals.Items, duals.Count).ToArray(),
            SetStarts = new Span<int>(starts.Items, starts.Count).ToArray(),
            SetMembers = new Span<int>(members.Items, members.Count).ToArray(),
        };
    }

    /// <summary>A set whose run has not ended, and where its members so far begin among those that wait for their set.</summary>
    private readonly record struct OpenSet(long Shared, int FirstWaiting);
}
