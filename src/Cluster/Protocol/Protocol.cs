using Orleans.Configuration;

namespace EuclideanMatching.Cluster;

/// <summary>What clients and workers must agree on, besides <see cref="IWorker"/>.</summary>
internal static class Protocol
{
    /// <summary>Raise it with every change to <see cref="IWorker"/> or to what it carries.</summary>
    public const int Version = 3;

    /// <summary>The most coordinates or mates in one message.</summary>
    public const int ChunkLength = 1 << 17;

    /// <summary>
    /// Each silo has one grain service of this type. Unlike a grain it is reached directly, without a directory or a
    /// gateway on some other worker that may have died.
    /// </summary>
    public static GrainId WorkerAt(SiloAddress address) =>
        SystemTargetGrainId.Create(SystemTargetGrainId.CreateGrainType("ematch"), address).GrainId;

    public static void NameCluster(ClusterOptions options) => options.ClusterId = options.ServiceId = "ematch";
}
