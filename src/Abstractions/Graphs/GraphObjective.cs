namespace EuclideanMatching;

/// <summary>Which matching of a <see cref="CostGraph"/> is the best.</summary>
public enum GraphObjective
{
    /// <summary>The most pairs, then the least cost.</summary>
    LeastCost,

    /// <summary>The least cost with every vertex paired. It is an error if that is impossible.</summary>
    Perfect,

    /// <summary>The greatest total weight, with any number of pairs.</summary>
    GreatestWeight,

    /// <summary>The most pairs, then the greatest weight.</summary>
    MostPairsGreatestWeight,
}
