namespace EuclideanMatching;

/// <summary>What <see cref="CertificateChecker"/> found.</summary>
public sealed class CertificateVerdict
{
    internal CertificateVerdict(string? reason, double length, double roundingBound) =>
        (Reason, Length, RoundingBound) = (reason, length, roundingBound);

    /// <summary>
    /// Whether it is proven that no matching is shorter than <see cref="Length"/> less <see cref="RoundingBound"/>. Under
    /// <see cref="PairingRules"/> or in a graph, whether the pairs are proven their optimum, to within that bound.
    /// </summary>
    public bool Accepted => Reason is null;

    /// <summary>Why the proof fails, or null. It names points by their row, from 1, and sets by their number, from 0.</summary>
    public string? Reason { get; }

    /// <summary>The length of the matching, or in a graph the sum of its costs. NaN if the pairs are no matching.</summary>
    public double Length { get; }

    /// <summary>How much rounding may hide, in the input's units. Infinite if nothing was proven.</summary>
    public double RoundingBound { get; }
}
