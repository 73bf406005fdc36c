namespace EuclideanMatching.Cluster;

/// <summary>What a client knows of its cluster.</summary>
internal interface IClusterView
{
    ClusterSettings Settings { get; }

    /// <summary>Where Redis is, without the password.</summary>
    string Redis { get; }

    WorkerList Workers { get; }

    /// <summary>Throws the reason why the client could not join, if there is one yet.</summary>
    /// <param name="waitForRedis">Whether to wait until Redis has answered or its time is over.</param>
    void ThrowIfUnreachable(bool waitForRedis = false);
}
