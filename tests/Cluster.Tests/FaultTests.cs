using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging.Abstractions;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>Real workers that do not fit, are missing, or lose their Redis.</summary>
[Trait("Category", "Slow")]
public sealed class FaultTests : IDisposable
{
    private const string Solve = "points.csv -w 64";

    private readonly TestCluster cluster = new();

    public void Dispose() => cluster.Dispose();

    [RedisFact]
    public void A_worker_with_a_missing_or_different_plugin_is_refused_by_name()
    {
        cluster.InstallPlugin("rebuilt", rebuilt: true);
        Child bare = cluster.StartWorker(""), other = cluster.StartWorker("--plugins rebuilt");
        string lacks = $"The worker {TestCluster.NameOf(bare)} is refused: it lacks the matcher 'sorted' of the plugin Euclid";
        string differs = $"The worker {TestCluster.NameOf(other)} is refused: it has another build of the matcher 'sorted': ";

        var gate = new Gate(cluster.Bench);
        Child helped = cluster.StartSolve($"{Solve} {gate.Options.Replace("plugins plugin", "plugins rebuilt")}");
        helped.Prints($"warning: {lacks}");
        gate.Open();
        cluster.AssertSamePairs(helped, $"{Solve} {TestCluster.Sorted}");

        bare.Signal("TERM");
        bare.Exits(130);
        Child alone = cluster.StartSolve($"{Solve} {TestCluster.Sorted} --set Cluster:JoinTimeout=20");
        alone.Exits(3);
        alone.Prints($"error: {differs}");
    }

    [RedisFact]
    public async Task A_worker_of_another_protocol_version_is_refused_by_name()
    {
        var settings = new ClusterSettings(new ConfigurationBuilder().Build());
        using var batches = new MeddlingWorker { ProtocolVersion = Protocol.Version + 1 };
        using var stop = new CancellationTokenSource();
        string? name = null;
        Task serving = Task.Run(() => new Worker(cluster.Redis.ConnectionString, settings, NullLogger.Instance)
            .Serve(batches, (clients, _) => name = $"{clients}", stop.Token));
        try
        {
            Child client = cluster.StartSolve(Solve);
            client.Exits(3);
            client.Prints($"The worker {name} is refused: it speaks protocol version {Protocol.Version + 1}, not ");
            Assert.Empty(batches.Arrivals);
        }
        finally
        {
            await stop.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => serving);
        }
    }

    [RedisFact]
    public void Without_a_worker_or_the_password_a_client_says_so()
    {
        cluster.Bench.Environment["EMATCH_Cluster__RedisPassword"] = "wrong-secret-1";
        string command = $"solve {Solve} --verbose --cluster {cluster.Redis.Address}";
        Child stranger = cluster.StartPlain(command);
        cluster.Bench.Environment["EMATCH_Cluster__RedisPassword"] = RedisServer.Password;
        Child lonely = cluster.StartPlain($"{command} --set Cluster:JoinTimeout=5");

        stranger.Exits(2);
        stranger.Prints($"error: Redis at {cluster.Redis.Address} wants another password.");
        lonely.Exits(3);
        lonely.Prints($"error: No worker joined the cluster at {cluster.Redis.Address} within 5 s.");
    }

    [RedisFact]
    public void A_worker_warns_while_Redis_refuses_it_and_ends_once_Redis_has_forgotten_it()
    {
        Child worker = cluster.StartWorker();
        worker.Prints("Joined   ");
        cluster.Redis.Execute("ACL", "SETUSER", "default", "-@hash", "-@scripting");
        worker.Prints($"warning: A call to Redis at {cluster.Redis.Address} failed: NOPERM");
        cluster.Redis.Execute("ACL", "SETUSER", "default", "+@all");
        cluster.Redis.Execute("FLUSHDB");

        worker.Exits(3);
        worker.Prints("error: This worker is out of the cluster");
    }
}
