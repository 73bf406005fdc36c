namespace EuclideanMatching.Testing;

/// <summary>A component broke its contract. The message says how, and gives a small input as C# code.</summary>
public sealed class ContractViolationException : Exception
{
    internal ContractViolationException(string message, PointSet points, Exception? innerException)
        : base(message, innerException) => Points = points;

    /// <summary>The smallest input found on which the component fails.</summary>
    public PointSet Points { get; }
}
