namespace EuclideanMatching.Studies;

/// <summary>The S of the distance √(Δ′ W S⁻¹ W Δ), where Δ is the difference of two rows and W holds the weights.</summary>
public enum Scaling
{
    /// <summary>The sample covariance. With two sides, it is pooled within them.</summary>
    Mahalanobis,

    /// <summary>Only the diagonal of that covariance.</summary>
    ZScore,

    /// <summary>The identity: each covariate keeps its units.</summary>
    None,
}
