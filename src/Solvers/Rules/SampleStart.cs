using EuclideanMatching.Geometry;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>
/// Between two sides, radii vary smoothly and widely, and near neighbours are seldom mates. The radii of a solved sample show
/// which edges will matter, and leave the search only short paths to find (Mérigot 2011).
/// </summary>
internal static unsafe class SampleStart
{
    /// <summary>
    /// Gives each site the greatest radius that the sample's leave room for, first on one side, then on the other.
    /// </summary>
    public static void Spread(RuledRun sample, RuledSites sites, Piece first, Piece second, long* radii, Workers workers)
    {
        using var arena = new Arena();
        long* byPoint = arena.Allocate<long>(sites.Sites.Points.Count);
        for (int site = 0; site < sites.Count; site++)
            byPoint[sites.Sites.PointOf(site)] = RadiusBounds.Absent;
        for (int site = 0; site < sample.Sites.Count; site++)
            byPoint[sample.Sites.Sites.PointOf(site)] = sample.Graph.State.Radius(site);
        for (int site = 0; site < sites.Count; site++)
            radii[site] = byPoint[sites.Sites.PointOf(site)];
        var bounds = new RadiusBounds(sites, arena);
        foreach (Piece side in (Piece[])[first, second])
        {
            bounds.Measure(KdTree.Root, radii, null, workers);
            var nearest = new PartnerLists(side, 1, arena);
            PartnerLists.ForEach(
                side, () => new PartnerSearch(sites, bounds, KdTree.Root, radii),
                (search, site) => search.Find(site, 0, sample.Ceiling, nearest[site], 1), workers);
            for (int site = side.Begin; site < side.End; site++)
                radii[site] = nearest[site]->Slack;
        }
    }
}
