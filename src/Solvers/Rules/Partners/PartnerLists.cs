using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>
/// An allowed partner of some site. If <see cref="Site"/> is negative, it is only the slack that one must beat.
/// </summary>
internal readonly record struct Partner(long Slack, int Site);

/// <summary>For each site of a piece, its few best partners, least slack first.</summary>
internal readonly unsafe struct PartnerLists(Piece piece, int length, Arena arena)
{
    private readonly Partner* partners = arena.Allocate<Partner>((long)piece.Size * length);

    public Piece Piece => piece;

    public int Length => length;

    public Partner* this[int site] => partners + (long)(site - piece.Begin) * length;

    /// <summary>Empties the site's list, which will take only partners with less slack than the limit.</summary>
    public void Open(int site, long limit)
    {
        for (Partner* partner = this[site], end = partner + length; partner < end; partner++)
            *partner = new Partner(limit, -1);
    }

    /// <summary>Makes the site's list take no partner, so that a search may pass over the site.</summary>
    public void Close(int site) => Open(site, RadiusBounds.Absent);

    public bool IsOpen(int site) => this[site]->Slack != RadiusBounds.Absent;

    /// <summary>No partner outside the list has less slack.</summary>
    public long Bar(int site) => this[site][length - 1].Slack;

    public PartnerLists OpenAll(long limit)
    {
        for (int site = piece.Begin; site < piece.End; site++)
            Open(site, limit);
        return this;
    }

    /// <summary>Appends each listed pair once.</summary>
    public void ListEdges(PartnerQuery query, ref ArenaList<CostedEdge> edges)
    {
        for (int site = piece.Begin; site < piece.End; site++)
        {
            for (Partner* partner = this[site], end = partner + length; partner < end && partner->Site >= 0; partner++)
            {
                if (site < partner->Site || !piece.Holds(partner->Site) || !Lists(partner->Site, site))
                    edges.Add(query.Edge(site, *partner));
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
