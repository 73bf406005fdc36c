namespace EuclideanMatching.Host.Tests;

internal static class Snapshots
{
    /// <summary>Compares the text with the one in Transcripts/ that is named after the test.</summary>
    public static Task Match(string text) => Verify(text).UseDirectory("Transcripts");
}
