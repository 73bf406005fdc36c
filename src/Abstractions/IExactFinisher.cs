namespace EuclideanMatching;

/// <summary>
/// A finisher that returns a shortest matching, as an <see cref="IExactMatcher"/> does. The promise lets a solver be asked for
/// a <see cref="Matching.Certificate"/>; only the certificate proves a result.
/// </summary>
public interface IExactFinisher : IFinisher;
