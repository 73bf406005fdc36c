using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;
using EuclideanMatching.Solvers.Exact;

namespace EuclideanMatching.Solvers;

/// <summary>Edmonds' blossom algorithm on a sparse graph that grows until the duals hold for every pair of points.</summary>
[Component("blossom", "Edmonds' blossom algorithm, proven optimal on the complete graph.", Settings = typeof(BlossomSettings))]
public sealed class BlossomMatcher : IExactMatcher
{
    private readonly int pointsPerPiece;

    /// <summary>A matcher with the default settings.</summary>
    public BlossomMatcher()
        : this(new BlossomSettings())
    {
    }

    /// <summary>A matcher with the given settings.</summary>
    public BlossomMatcher(BlossomSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.PointsPerPiece, BlossomSettings.LeastPointsPerPiece);
        pointsPerPiece = settings.PointsPerPiece;
    }

    /// <inheritdoc/>
    public unsafe Matching Match(PointSet points, MatchingContext context)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(context);
        var workers = new Workers(Math.Max(1, context.Threads), context.CancellationToken);
        Tune.Log("start");
        int[] mates = GC.AllocateUninitializedArray<int>(points.Count);
        CoincidentPairs.Match(points, mates, workers);
        Tune.Log("coincident");

        using var arena = new Arena();
        var unmatched = new ArenaList<int>(arena, points.Count);
        for (int point = 0; point < mates.Length; point++)
        {
            if (mates[point] == Matching.Unmatched)
                unmatched.Add(point);
        }
        if (unmatched.Count < 2)
            return new Matching(mates) { Certificate = context.WantsCertificate ? CertificateBuilder.Trivial(points.Count) : null };

        var sites = new Sites(points, unmatched.Items, unmatched.Count, arena, workers);
        Tune.Log("sites");
        SparseGraph graph = Candidates.Choose(sites, arena, workers);
        Tune.Log("candidates");
        var fusion = new Fusion(sites, graph, arena, context.Progress);
        DualLayout layout = fusion.Solve(pointsPerPiece, workers);

        Certificate? certificate = null;
        workers.For(context.WantsCertificate ? 2 : 1, job =>
        {
            if (job == 0)
                WriteMates(sites, fusion.State, layout, mates);
            else
                certificate = CertificateBuilder.Build(sites, layout);
        });
        Tune.Log("extract");
        return new Matching(mates) { Certificate = certificate };
    }

    private static unsafe void WriteMates(Sites sites, in MatchingState state, in DualLayout layout, int[] mates)
    {
        using var arena = new Arena();
        int* siteMates = arena.Allocate<int>(sites.Count);
        MateExtraction.Write(state, layout, siteMates);
        for (int site = 0; site < sites.Count; site++)
            mates[sites.PointOf(site)] = siteMates[site] < 0 ? Matching.Unmatched : sites.PointOf(siteMates[site]);
    }
}
