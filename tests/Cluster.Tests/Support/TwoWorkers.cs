namespace EuclideanMatching.Cluster.Tests;

/// <summary>One healthy cluster for the tests of a class. It starts at its first use, so not for skipped tests.</summary>
public sealed class TwoWorkers : IDisposable
{
    private TestCluster? cluster;

    internal Child[] Workers { get; private set; } = [];

    internal TestCluster Cluster
    {
        get
        {
            if (cluster is null)
            {
                cluster = new TestCluster();
                // A worker's own settings of a component must play no part.
                string options = "--plugins plugin --set Matching:Components:sorted:Fails=true";
                Workers = [cluster.StartWorker(options), cluster.StartWorker(options)];
                Array.ForEach(Workers, worker => TestCluster.NameOf(worker));
            }
            return cluster;
        }
    }

    public void Dispose() => cluster?.Dispose();
}
