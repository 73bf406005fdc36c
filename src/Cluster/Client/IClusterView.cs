namespace EuclideanMatching.Cluster;

/// <summary>What a client knows of its cluster.</summary>
internal interface IClusterView
{
    ClusterSettings Settings { get; }

    /// <summary>Where Redis is, without the password.</summary>
    string Redis { get; }

    WorkerList Workers { get; }

    /// <summary>Throws the reason why the client could not join, if there is one yet.</summary>
    /// <param name="waitForRedis">Whether to wait for the connection to Redis, and to count its latest failure too.</param>
    void ThrowIfUnreachable(bool waitForRedis = false);
}
