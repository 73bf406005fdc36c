using EuclideanMatching.Experiments;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>Each way in which a real Redis can fail gets its own cause, and none shows the password.</summary>
[Trait("Category", "Slow")]
public sealed class RedisTests : IDisposable
{
    private readonly Workbench bench = new();
    private readonly KeptLog log = new();
    private readonly Authority authority = new("redis");

    public void Dispose()
    {
        bench.Dispose();
        log.Dispose();
        Assert.DoesNotContain("-secret-", log.Text);
    }

    [RedisFact]
    public async Task A_failure_of_TLS_is_told_from_a_wrong_password()
    {
        using RedisServer redis = StartWithTls(wantsCertificate: false);
        string tls = $"{redis.ConnectionString},ssl=true";

        await (await Open(tls, isTrusted: true)).DisposeAsync();
        await AssertRefused($"The TLS handshake with Redis at {redis.Address} failed: The remote certificate", Open(tls));
        await AssertRefused("wants another password.", Open($"{tls},password=wrong-secret-1", isTrusted: true));
        await AssertTimesOut("If it uses TLS, add ssl=true", seconds => Open(redis.ConnectionString, seconds));
    }

    [RedisFact]
    public async Task A_Redis_that_wants_a_certificate_or_uses_no_TLS_is_not_just_called_absent()
    {
        using RedisServer demanding = StartWithTls(wantsCertificate: true), plain = new();

        await Task.WhenAll(
            AssertTimesOut("allowed no connection", seconds => Open($"{demanding.ConnectionString},ssl=true", seconds, true)),
            AssertTimesOut("TLS", seconds => Open($"{plain.ConnectionString},ssl=true", seconds)));
    }

    [RedisFact]
    public async Task A_user_s_missing_rights_are_named()
    {
        using var redis = new RedisServer(["--user", "idle", "on", $">{RedisServer.Password}"]);

        await AssertRefused("wants another password, or another user.", Open($"{redis.ConnectionString},user=absent"));
        await AssertTimesOut("NOPERM", seconds => Open($"{redis.ConnectionString},user=idle", seconds));
    }

    [RedisFact]
    public async Task The_command_map_of_the_connection_string_is_kept()
    {
        using var redis = new RedisServer(["--rename-command", "AUTH", "LOGIN"]);

        await (await Open($"{redis.ConnectionString},$AUTH=LOGIN,$subscribe=listen")).DisposeAsync();
        await AssertRefused("wants another password.", Open(redis.ConnectionString));
        await AssertRefused("disabled in the command-map and cannot be used: AUTH", Open($"{redis.ConnectionString},$AUTH="));
    }

    [RedisFact]
    public async Task A_connection_that_breaks_is_warned_of()
    {
        RedisConnection connection;
        using (var redis = new RedisServer())
            connection = await Open(redis.ConnectionString);

        await using (connection)
            log.Gets("A call to Redis at ");
    }

    [RedisFact]
    public async Task A_client_that_cannot_read_the_membership_says_why()
    {
        using var redis = new RedisServer();
        redis.Execute("ACL", "SETUSER", "default", "-hgetall");

        await Task.WhenAll(
            AssertTimesOut("failed: NOPERM", seconds => RunClient(redis.ConnectionString, seconds)),
            AssertTimesOut("on the server: 99", seconds => RunClient($"{redis.ConnectionString},defaultDatabase=99", seconds)));
    }

    [RedisFact]
    public async Task A_worker_that_cannot_write_to_Redis_says_why()
    {
        using var redis = new RedisServer(["--maxmemory", "1"]);
        using var batches = new MeddlingWorker();
        var worker = new Worker(redis.ConnectionString, Settings(90), log);
        Task serving = worker.Serve(batches, (_, _) => { }, CancellationToken.None);

        Assert.StartsWith(
            $"This worker could not join the cluster. A call to Redis at {redis.Address} failed: OOM",
            (await Assert.ThrowsAsync<ComponentException>(() => serving)).Message);
    }

    private static ClusterSettings Settings(int joinSeconds) =>
        new(new ConfigurationBuilder().AddInMemoryCollection([new("Cluster:JoinTimeout", $"{joinSeconds}")]).Build());

    private static async Task AssertRefused(string cause, Task opening)
    {
        Exception refusal = await Assert.ThrowsAsync<InvalidSettingsException>(() => opening);
        Assert.Contains(cause, refusal.Message);
        Assert.DoesNotContain("-secret-", refusal.ToString());
    }

    /// <summary>A busy machine may not get as far as the cause within a short join time-out, so that grows.</summary>
    private static async Task AssertTimesOut(string cause, Func<int, Task> join)
    {
        string failure = "";
        for (int seconds = 1; seconds <= 32 && !failure.Contains(cause); seconds *= 2)
        {
            Exception thrown = await Assert.ThrowsAsync<ComponentException>(() => join(seconds));
            Assert.DoesNotContain("-secret-", thrown.ToString());
            failure = thrown.Message;
        }
        Assert.Contains(cause, failure);
    }

    private RedisServer StartWithTls(bool wantsCertificate)
    {
        Authority.Install(bench, "redis", authority.Issue(), authority);
        string[] options =
        [
            "--port", "0", "--tls-auth-clients", wantsCertificate ? "yes" : "no",
            "--tls-ca-cert-file", bench.PathOf("redis/ca.pem"), "--tls-cert-file", bench.PathOf("redis/own.pem"),
            "--tls-key-file", bench.PathOf("redis/own.key"), "--tls-key-file-pass", Authority.KeyPassword,
        ];
        return new RedisServer(options, "--tls-port");
    }

    private Task<RedisConnection> Open(string connectionString, int joinSeconds = 90, bool isTrusted = false)
    {
        var address = new RedisAddress(connectionString, Settings(joinSeconds));
        if (isTrusted)
            address.Options.CertificateValidation += (_, shown, _, _) => shown?.Issuer == authority.Certificate.Subject;
        return RedisConnection.Open(address, log, CancellationToken.None);
    }

    private Task RunClient(string connectionString, int joinSeconds) => Task.Factory.StartNew(
        () =>
        {
            using var client = new ClusterClient(connectionString, Settings(joinSeconds), MatchingEngine.Default, log);
            client.Run([new Trial("uniform", 10, 1, new SolverChoice())], (_, _) => { }, CancellationToken.None);
        },
        TaskCreationOptions.LongRunning);
}
