namespace EuclideanMatching.Formats;

/// <summary>A transformation that puts columns of different units on one scale.</summary>
public enum Standardization
{
    /// <summary>The coordinates are used as they are.</summary>
    None,

    /// <summary>Each column less its mean, over its sample standard deviation.</summary>
    ZScore,

    /// <summary>The columns are also decorrelated, so that straight lines measure Mahalanobis distance.</summary>
    Mahalanobis,
}
