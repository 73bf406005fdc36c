using EuclideanMatching.Experiments;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Cluster;

/// <summary>
/// Matches a sample while a new worker has nothing to do, so that its first job does not pay for optimising the matcher's code.
/// </summary>
internal static class IdleWarmUp
{
    private const int SamplePoints = 1501;

    public static void Start(MatchingEngine engine, CancellationToken cancellation)
    {
        IExactMatcher matcher = engine.GetMatcher("blossom", new Dictionary<string, string>());
        var context = new MatchingContext { CancellationToken = cancellation };
        int seed = 0;
        // Nobody awaits it: cancellation is its usual end, and any other failure will show in a real batch.
        _ = Task.Factory.StartNew(
            () => Timing.WarmUp(() => matcher.Match(PointFamilies.Generate("uniform", SamplePoints + seed % 2, seed++), context)),
            cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }
}
