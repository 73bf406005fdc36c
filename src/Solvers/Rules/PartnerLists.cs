using EuclideanMatching.Solvers.Blossom;
using EuclideanMatching.Solvers.Exact;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>A short list of partners for each site of a piece.</summary>
internal readonly unsafe struct PartnerLists(Piece piece, int length, Arena arena)
{
    private const int SitesPerJob = 1 << 9;

    private readonly Partner* partners = arena.Allocate<Partner>((long)piece.Size * length);

    public int Length => length;

    public Partner* this[int site] => partners + (long)(site - piece.Begin) * length;

    /// <summary>Runs a search for each of some sites, with one searcher for each job.</summary>
    public static void ForEach(Piece sites, Func<PartnerSearch> create, Action<PartnerSearch, int> find, Workers workers)
    {
        int jobs = sites.Size / SitesPerJob + 1;
        workers.For(jobs, job =>
        {
            PartnerSearch search = create();
            Piece part = sites.Part(job, jobs);
            for (int site = part.Begin; site < part.End; site++)
            {
                workers.CancellationToken.ThrowIfCancellationRequested();
                find(search, site);
            }
        });
    }

    /// <summary>Appends each listed pair once.</summary>
    public void ListEdges(Sites sites, ref ArenaList<CostedEdge> edges)
    {
        for (int site = piece.Begin; site < piece.End; site++)
        {
            for (Partner* partner = this[site], end = partner + length; partner < end && partner->Site >= 0; partner++)
            {
                if (site < partner->Site || !Lists(partner->Site, site))
                    edges.Add(sites.Edge(site, partner->Site));
            }
        }
    }

    private bool Lists(int site, int other)
    {
        bool found = false;
        for (Partner* partner = this[site], end = partner + length; partner < end; partner++)
            found |= partner->Site == other;
        return found;
    }
}
