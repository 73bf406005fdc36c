using EuclideanMatching.Solvers.Blossom;
using EuclideanMatching.Solvers.Exact;

namespace EuclideanMatching.Solvers;

/// <summary>Edmonds' blossom algorithm on a sparse graph that grows until the duals hold for every pair of points.</summary>
[Component("blossom", "Edmonds' blossom algorithm, proven optimal on the complete graph.", Settings = typeof(BlossomSettings))]
public sealed class BlossomMatcher : IExactMatcher
{
    private const int SitesPerJob = 1 << 14;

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
        int[] mates = GC.AllocateUninitializedArray<int>(points.Count);
        CoincidentPairs.Match(points, mates, workers);

        using var arena = new Arena();
        var unmatched = new ArenaList<int>(arena, points.Count);
        for (int point = 0; point < mates.Length; point++)
        {
            if (mates[point] == Matching.Unmatched)
                unmatched.Add(point);
        }
        if (unmatched.Count < 2)
        {
            Certificate? trivial = context.WantsCertificate ? CertificateBuilder.Trivial(points.Count) : null;
            return new Matching(mates) { Certificate = trivial };
        }

        var sites = new Sites(points, unmatched.Items, unmatched.Count, arena, workers);
        int pieceLevel = sites.Tree.LevelOfNodesUpTo(pointsPerPiece);
        SparseGraph graph = Candidates.Choose(sites, pieceLevel, arena, workers);
        var fusion = new Fusion(sites, graph, arena, context.Progress);
        DualLayout layout = fusion.Solve(pieceLevel, workers);

        return ReadResult(sites, fusion.State, layout, mates, context.WantsCertificate, workers);
    }

    private static unsafe Matching ReadResult(
        Sites sites, MatchingState state, DualLayout layout, int[] mates, bool wantsCertificate, Workers workers)
    {
        using var arena = new Arena();
        int* siteMates = arena.Allocate<int>(sites.Count);
        int shares = sites.Count / SitesPerJob + 1;
        Certificate? certificate = null;
        workers.For(shares + (wantsCertificate ? 1 : 0), job =>
        {
            // The certificate is the one long job, so it starts first.
            if (wantsCertificate && job == 0)
                certificate = CertificateBuilder.Build(sites, layout);
            else
                MateExtraction.Write(state, layout, new Piece(0, sites.Count).Part(job % shares, shares), siteMates);
        });
        workers.For(shares, job =>
        {
            Piece share = new Piece(0, sites.Count).Part(job, shares);
            for (int site = share.Begin; site < share.End; site++)
                mates[sites.PointOf(site)] = siteMates[site] < 0 ? Matching.Unmatched : sites.PointOf(siteMates[site]);
        });
        return new Matching(mates) { Certificate = certificate };
    }
}
