namespace EuclideanMatching;

/// <summary>A component or a worker failed, or returned an invalid result. The message names it.</summary>
/// <param name="message">Who failed, how, and what to do.</param>
/// <param name="innerException">The failure behind it, if any.</param>
public sealed class ComponentException(string message, Exception? innerException = null) : Exception(message, innerException);
