namespace EuclideanMatching.Cluster;

/// <summary>How a worker is to treat one batch.</summary>
/// <param name="Instance">The <see cref="WorkerProfile.Instance"/> that the client accepted.</param>
/// <param name="Threads">How many of its threads the batch gets.</param>
/// <param name="CallSeconds">The client's call time-out. A client that is silent for twice as long is gone.</param>
[GenerateSerializer, Immutable, Alias("ematch.terms")]
internal sealed record BatchOptions(Guid Instance, int Threads, double CallSeconds);
