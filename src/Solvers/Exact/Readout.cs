using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Exact;

/// <summary>Turns the solved state of the sites into a matching of the points.</summary>
internal static unsafe class Readout
{
    private const int SitesPerJob = 1 << 14;

    /// <summary>Fills in the mates of the points that are sites.</summary>
    public static Matching Write(
        Sites sites, MatchingState state, DualLayout layout, int[] mates, bool wantsCertificate, Workers workers)
    {
        using var arena = new Arena();
        int* siteMates = arena.Allocate<int>(sites.Count);
        int shares = sites.Count / SitesPerJob + 1;
        Certificate? certificate = null;
        workers = shares > 1 ? workers : workers.Alone;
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
