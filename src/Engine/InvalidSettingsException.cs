namespace EuclideanMatching;

/// <summary>The settings, or the choice of solver, cannot be used. The message names the key and what is valid.</summary>
/// <param name="message">The cause, the key, and what to do.</param>
/// <param name="innerException">The failure behind it, if any.</param>
public sealed class InvalidSettingsException(string message, Exception? innerException = null)
    : Exception(message, innerException);
