using System.Net.Sockets;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Orleans.Messaging;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>All that is decided before, or without, a connection.</summary>
public sealed class WithoutRedisTests : IDisposable
{
    private readonly Workbench bench = TestCluster.NewBench();
    private readonly Socket noRedis = RedisServer.UnusedPort();

    public WithoutRedisTests() =>
        bench.Write("points.txt", string.Join('\n', Enumerable.Range(0, 100).Select(at => $"{at} {at * 37 % 100}")));

    private string Cluster => $"--cluster {noRedis.LocalEndPoint}";

    public void Dispose()
    {
        noRedis.Dispose();
        bench.Dispose();
    }

    [Fact, Trait("Category", "Slow")]
    public void A_local_run_loads_no_assembly_of_Orleans_or_Redis()
    {
        bench.Installation = Directory.CreateDirectory(bench.PathOf("stripped")).FullName;
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            string name = Path.GetFileName(file);
            if (!name.Contains("Orleans", StringComparison.Ordinal) && !name.Contains("Redis", StringComparison.Ordinal))
                File.Copy(file, Path.Combine(bench.Installation, name));
        }

        Assert.Equal(0, bench.Run("solve points.txt -w 8 --set Cluster:CallTimeout=5").Status);
        Assert.Equal(0, bench.Run("compare points.txt --solvers strip").Status);
        Assert.Equal(0, bench.Run("worker --help").Status);
        // They are really gone.
        Assert.Contains("Could not load file or assembly", bench.Run($"solve points.txt -w 8 {Cluster}").Error);
    }

    [Theory, Trait("Category", "Slow")]
    [InlineData("solve points.txt -w 8")]
    [InlineData("worker")]
    public void Without_Redis_a_command_fails_and_keeps_the_password_to_itself(string command) => AssertFails(
        3, $"{command} {Cluster},password=a-secret-b --set Cluster:JoinTimeout=1",
        $"Redis at {noRedis.LocalEndPoint} did not answer within 1 s.");

    [Theory, Trait("Category", "Slow")]
    [InlineData("exact")]
    [InlineData("dyer-frieze")]
    public void A_single_cell_is_solved_here_with_a_warning(string solver)
    {
        (int status, _, string error) = bench.Run($"solve points.txt --solver {solver} {Cluster}");

        Assert.Equal(0, status);
        Assert.Single(error.Split('\n'), line => line.Contains($"'{solver}' has a single cell or none, so it gains nothing"));
    }

    [Fact, Trait("Category", "Slow")]
    public void A_worker_refuses_to_leave_loopback_without_TLS_before_it_opens_a_socket()
    {
        noRedis.Listen();
        // An address that is reserved for documentation: binding to it first would have failed with another message.
        AssertFails(2, $"worker {Cluster} --listen 192.0.2.1", "A worker listens on 192.0.2.1 only with mutual TLS.");

        Assert.False(noRedis.Poll(TimeSpan.Zero, SelectMode.SelectRead), "It has called Redis.");
    }

    [Fact]
    public async Task A_client_without_TLS_is_given_no_worker_beyond_loopback()
    {
        Uri near = new("gwy.tcp://127.0.0.1:1/0"), far = new("gwy.tcp://192.0.2.1:1/0");
        var membership = new FixedList([near, far]);

        Assert.Equal([near], await new Gateways(membership, usesTls: false).GetGateways());
        Assert.Equal([near, far], await new Gateways(membership, usesTls: true).GetGateways());
    }

    [Theory, Trait("Category", "Slow")]
    [InlineData("--set Cluster:Pasword=a-secret-b", "There is no setting Cluster:Pasword. The keys of Cluster are: Listen, ")]
    [InlineData("--set Cluster:Tls:Pass=a-secret-b", "There is no setting Cluster:Tls:Pass. The keys of Cluster:Tls are: ")]
    [InlineData("--set Cluster:Tls=a-secret-b", "Cluster:Tls is a section, not a value.")]
    [InlineData("--set Cluster:CallTimeout=0", "Cluster:CallTimeout must be a whole number of seconds")]
    [InlineData("--set Cluster:Tls:Password=a-secret-b", "Cluster:Tls:Authority is not set.")]
    [InlineData("--clustr=REDIS,password=a-secret-b", "There is no option '--clustr'.")]
    [InlineData("--cluster REDIS,password=a,b-secret-c", "--cluster takes a Redis connection string")]
    [InlineData("--cluster REDIS,pasword=a-secret-b", "--cluster takes a Redis connection string")]
    [InlineData("--cluster redis://user:a-secret-b@REDIS", "--cluster takes a Redis connection string")]
    public void Bad_settings_are_refused_without_repeating_a_secret(string options, string message) => AssertFails(
        2, $"solve points.txt {options.Replace("REDIS", $"{noRedis.LocalEndPoint}")}",
        message.Replace("REDIS", $"{noRedis.LocalEndPoint}"));

    [Fact, Trait("Category", "Slow")]
    public void A_certificate_that_cannot_work_is_refused_at_the_start()
    {
        Authority ours = new("ours"), other = new("other");
        string good = Authority.Install(bench, "good", ours.Issue(), ours);

        AssertFails(2, $"worker {Cluster} {good} --set Cluster:Tls:Password=a-secret-b", "Password is not its password.");
        AssertFails(2, $"worker {Cluster} {good} --set Cluster:Tls:Authority=points.txt", "must be a certificate in PEM form");
        AssertFails(2, $"worker {Cluster} {good} --set Cluster:Tls:Key=absent.key", "Cannot read Cluster:Tls:Key");
        AssertFails(2, $"worker {Cluster} {Authority.Install(bench, "a", other.Issue(), ours)}", "cannot be traced to");
        AssertFails(2, $"worker {Cluster} {Authority.Install(bench, "b", ours.Issue(expired: true), ours)}", "has expired");
        AssertFails(2, $"worker {Cluster} {Authority.Install(bench, "c", ours.Issue(forClientOnly: true), ours)}", "serverAuth");
    }

    [Theory]
    [InlineData("It failed with a-secret-b", "It failed with ***")]
    [InlineData("ERR unknown command 'AUTH', with args beginning with: 'a-secret-", "ERR unknown command 'AUTH'")]
    public void What_a_library_says_is_passed_on_without_the_password(string said, string shown)
    {
        var redis = new RedisAddress("127.0.0.1:1,password=a-secret-b", new ClusterSettings(new ConfigurationBuilder().Build()));
        using var log = new KeptLog();
        using var orleans = new OrleansLog(log, redis);
        orleans.Log(LogLevel.Warning, default, "Failed:", new IOException(said), (text, _) => text);

        Assert.Equal($"Orleans: Failed: {shown}", log.Text.TrimEnd());
        Assert.Equal(shown, redis.CauseOf(new IOException("Outer.", new IOException(said))));
    }

    private void AssertFails(int expected, string arguments, string message)
    {
        (int status, string output, string error) = bench.Run($"{arguments} --verbose");
        Assert.Contains(message, error);
        Assert.Equal(expected, status);
        Assert.DoesNotContain("-secret-", output + error);
    }

    private sealed record FixedList(IList<Uri> Listed) : IGatewayListProvider
    {
        public TimeSpan MaxStaleness => TimeSpan.Zero;

        public bool IsUpdatable => false;

        public Task InitializeGatewayListProvider() => Task.CompletedTask;

        public Task<IList<Uri>> GetGateways() => Task.FromResult(Listed);
    }
}
