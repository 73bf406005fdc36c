namespace EuclideanMatching;

/// <summary>The user's data cannot be used. The message names the cause and the place.</summary>
/// <param name="message">The cause, the place, and what to do.</param>
/// <param name="innerException">The failure behind it, if any.</param>
public sealed class InvalidInputException(string message, Exception? innerException = null) : Exception(message, innerException);
