namespace EuclideanMatching.Cluster.Tests;

/// <summary>Real workers that die, stall or come late.</summary>
[Trait("Category", "Slow")]
public sealed class LostWorkerTests : IDisposable
{
    private const string Solve = "points.csv -w 64";

    private readonly TestCluster cluster = new();

    public void Dispose() => cluster.Dispose();

    [RedisFact]
    public void A_worker_that_joins_in_mid_run_redoes_the_batches_of_one_that_is_killed() => Strike("KILL");

    [RedisFact]
    public void A_worker_that_joins_in_mid_run_redoes_the_batches_of_one_that_stalls() => Strike("STOP");

    private void Strike(string signal)
    {
        var gate = new Gate(cluster.Bench);
        Child victim = cluster.StartWorker();
        Child client = cluster.StartSolve($"{Solve} {gate.Options} --set Cluster:CallTimeout=4");
        client.RunsUntil(() => gate.Holds(victim));
        Child latecomer = cluster.StartWorker();
        client.RunsUntil(() => gate.Holds(latecomer));

        // The gate is shut, so the victim is inside a cell and has delivered nothing.
        victim.Signal(signal);
        client.Prints($"warning: The worker {TestCluster.NameOf(victim)} stopped answering. Its batches are redone.");
        gate.Open();

        cluster.AssertSamePairs(client, $"{Solve} {TestCluster.Sorted}");
        client.Prints("Cluster  1 worker did ");
        Assert.Contains("arrived", victim.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("was delivered", victim.Text, StringComparison.Ordinal);
    }
}
