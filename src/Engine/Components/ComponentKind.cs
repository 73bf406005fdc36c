namespace EuclideanMatching;

/// <summary>Which of a solver's four places a component fills.</summary>
public enum ComponentKind
{
    /// <summary>An <see cref="ICellPartitioner"/>.</summary>
    Partitioner,

    /// <summary>An <see cref="IExactMatcher"/>.</summary>
    Matcher,

    /// <summary>An <see cref="IFinisher"/>.</summary>
    Finisher,

    /// <summary>An <see cref="IImprover"/>.</summary>
    Improver,
}
