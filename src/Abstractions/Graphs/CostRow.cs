namespace EuclideanMatching;

/// <summary>The edges that a <see cref="CostGraph"/> keeps under one of their two vertices.</summary>
public readonly ref struct CostRow
{
    internal CostRow(ReadOnlySpan<double> costs, ReadOnlySpan<int> partners, int firstPartner)
    {
        Costs = costs;
        Partners = partners;
        FirstPartner = firstPartner;
    }

    /// <summary>The cost of each edge. An infinite one, of either sign, stands for no edge.</summary>
    public ReadOnlySpan<double> Costs { get; }

    /// <summary>The other vertex of each edge, or empty if those count up from <see cref="FirstPartner"/>.</summary>
    public ReadOnlySpan<int> Partners { get; }

    /// <summary>In a dense graph, the other vertex of the first edge.</summary>
    public int FirstPartner { get; }

    /// <summary>The other vertex of one edge.</summary>
    public int Partner(int edge) => Partners.IsEmpty ? FirstPartner + edge : Partners[edge];
}
