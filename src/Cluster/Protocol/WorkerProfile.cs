namespace EuclideanMatching.Cluster;

/// <summary>What a worker says of itself.</summary>
/// <param name="Instance">Differs from that of every other process, also of a later one at the same address.</param>
/// <param name="Threads">How many threads it solves on.</param>
/// <param name="Builds">The build of each thing that it can run, under the names of <see cref="Cluster.Builds"/>.</param>
[GenerateSerializer, Immutable, Alias("ematch.profile")]
internal sealed record WorkerProfile(Guid Instance, int Threads, Dictionary<string, string> Builds);
