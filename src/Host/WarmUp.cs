using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Host;

/// <summary>Gets the container's code loaded and compiled on another core, while this one parses the command line.</summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(ComposeAndDiscard) { IsBackground = true }.Start();
    }

    private static void ComposeAndDiscard()
    {
        try
        {
            ConfigurationOptions.CreateEngine(new ConfigurationBuilder().Build(), verbose: false).GetSolver();
        }
        catch (Exception failure) when (failure is IOException or OutOfMemoryException or TypeInitializationException)
        {
            // A damaged installation fails the real composition too, and is reported there.
        }
    }
}
