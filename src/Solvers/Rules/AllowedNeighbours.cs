using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>
/// The first edges under rules: each site's nearest allowed neighbours, and the edges of a greedy matching. The last sites that
/// it pairs lie far apart, so it joins tight groups at every scale, and keeps hubs from being all that their neighbours know.
/// </summary>
internal static unsafe class AllowedNeighbours
{
    private const int GreedyNeighbours = 3;

    private const long AnySlack = MatchingState.Limit;

    /// <summary>
    /// Appends the edges, none dearer than the dearest. Near means of small slack under the radii given, if any.
    /// </summary>
    public static void List(
        RuledSites sites, int neighbours, long* given, long dearestCost, Workers workers, ref ArenaList<CostedEdge> edges)
    {
        using var arena = new Arena();
        var whole = new Piece(0, sites.Count);
        long* radii = arena.Allocate<long>(sites.Count + PointColumns.Lanes);
        for (int site = 0; site < sites.Count; site++)
            radii[site] = given is null ? 0 : given[site];
        var bounds = new RadiusBounds(sites, arena);
        bounds.Measure(KdTree.Root, radii, null, workers);
        var lists = new PartnerLists(whole, neighbours, arena);
        PartnerSearch Create() => new(sites, bounds, KdTree.Root, radii) { DearestCost = dearestCost };
        PartnerLists.ForEach(whole, Create, (search, site) => search.Find(site, 0, AnySlack, lists[site], lists.Length), workers);
        lists.ListEdges(sites.Sites, ref edges);

        ArenaList<int> left = PairListed(lists, whole, radii, arena);
        bounds.Measure(KdTree.Root, radii, null, workers);
        PartnerSearch greedy = Create();
        Partner* nearest = stackalloc Partner[GreedyNeighbours];
        var random = new SplitMix64(0);
        while (left.Count > 0)
        {
            workers.CancellationToken.ThrowIfCancellationRequested();
            int drawn = random.Below(left.Count), site = left[drawn];
            left[drawn] = left.Pop();
            if (radii[site] == RadiusBounds.Absent)
                continue;
            greedy.Find(site, 0, AnySlack, nearest, GreedyNeighbours);
            for (int at = 0; at < GreedyNeighbours && nearest[at].Site >= 0; at++)
                edges.Add(sites.Sites.Edge(site, nearest[at].Site));
            if (nearest->Site < 0)
                continue;
            bounds.Remove(site, radii);
            bounds.Remove(nearest->Site, radii);
        }
    }

    /// <summary>Pairs what the lists allow, and makes those sites absent. Returns the rest, if their lists were full.</summary>
    private static ArenaList<int> PairListed(in PartnerLists lists, Piece whole, long* radii, Arena arena)
    {
        var left = new ArenaList<int>(arena);
        for (int site = whole.Begin; site < whole.End; site++)
        {
            Partner* partner = lists[site], end = partner + lists.Length;
            for (; radii[site] != RadiusBounds.Absent && partner < end && partner->Site >= 0; partner++)
            {
                if (radii[partner->Site] != RadiusBounds.Absent)
                    radii[site] = radii[partner->Site] = RadiusBounds.Absent;
            }
            if (radii[site] != RadiusBounds.Absent && partner == end)
                left.Add(site);
        }
        return left;
    }
}
