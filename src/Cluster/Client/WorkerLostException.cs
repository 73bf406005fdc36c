namespace EuclideanMatching.Cluster;

/// <summary>A call to a worker failed. The work is not at fault, and another worker may do it.</summary>
internal sealed class WorkerLostException(Exception cause) : Exception(cause.Message, cause);
