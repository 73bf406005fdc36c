namespace EuclideanMatching.Cluster;

/// <summary>A worker that has answered this client. After it is lost, it comes back as a new one.</summary>
/// <param name="name">Its address.</param>
/// <param name="calls">The way to it.</param>
/// <param name="protocolVersion">The version that it speaks.</param>
/// <param name="profile">Null if that version is not ours.</param>
internal sealed class RemoteWorker(string name, IWorker calls, int protocolVersion, WorkerProfile? profile)
{
    private volatile bool isLost;

    public string Name => name;

    public IWorker Calls => calls;

    public Guid Instance => profile!.Instance;

    public int Threads => Math.Max(profile!.Threads, 1);

    public bool IsLost => isLost;

    public void Lose() => isLost = true;

    /// <summary>Why it gets no part of a job, or null.</summary>
    public string? RefusalFor(IJob job)
    {
        string? fault = profile is null
            ? $"speaks protocol version {protocolVersion}, not {Protocol.Version}"
            : Builds.Mismatch(job.NeededBuilds, profile.Builds);
        return fault is null ? null : $"The worker {name} is refused: it {fault}.";
    }
}
