namespace EuclideanMatching.Cluster;

/// <summary>The cells of one solve, or the trials of one experiment: items that can be done in any order and anywhere.</summary>
internal interface IJob
{
    int Count { get; }

    /// <summary>Whether each item goes out alone and is done on one thread.</summary>
    bool IsOneByOne { get; }

    /// <summary>What a worker must have, from <see cref="Builds.Of"/>.</summary>
    Dictionary<string, string> NeededBuilds { get; }

    /// <summary>The number of points in an item.</summary>
    int SizeOf(int item);

    /// <summary>What a worker needs for a batch. It is made anew for each attempt, from any thread.</summary>
    (BatchRequest Request, double[] Coordinates) Pack(Batch batch);

    /// <summary>Checks and records a batch's result. It is called once for each batch, from any thread.</summary>
    /// <exception cref="ComponentException">The result is invalid.</exception>
    void Complete(Batch batch, BatchResult result);
}
