using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace EuclideanMatching.Cluster.Tests;

[Trait("Category", "Slow")]
public sealed class TlsTests
{
    [RedisFact]
    public async Task Only_certificates_of_the_workers_authority_are_let_in()
    {
        using var cluster = new TestCluster();
        Authority ours = new("ours"), other = new("other"), namesake = new("ours");
        Authority branch = new("branch", ours), office = new("office", ours);
        Child[] workers =
        [
            cluster.StartWorker(Authority.Install(cluster.Bench, "direct", ours.Issue(), ours)),
            cluster.StartWorker(Authority.Install(cluster.Bench, "indirect", [branch.Issue(), branch.Certificate], ours)),
        ];
        string[] peerPorts = [.. workers.Select(TestCluster.PeerAddressOf)];

        // This one trusts the workers, so it is they who must turn it away.
        string stranger = Authority.Install(cluster.Bench, "stranger", other.Issue(), ours, other);
        Child[] outsiders =
        [
            .. new[] { "", stranger }
                .Select(options => cluster.Start($"solve points.csv --verbose --set Cluster:JoinTimeout=10 {options}")),
        ];
        foreach (string port in peerPorts)
        {
            Assert.True(await IsGreeted(port, ours.Issue()));
            Assert.False(await IsGreeted(port, certificate: null));
            Assert.False(await IsGreeted(port, namesake.Issue()));
            Assert.False(await IsGreeted(port, ours.Issue(expired: true)));
        }
        // The port for clients waits for them to speak first, for as long as they like, unless it turns them away.
        Assert.False(await IsGreeted(TestCluster.NameOf(workers[0]), certificate: null));
        Assert.All(outsiders, client => client.Exits(3));
        Assert.All(outsiders, client => client.Prints($"No worker of the cluster at {cluster.Redis.Address} let this client in"));
        Assert.All(workers, worker => Assert.DoesNotContain("arrived", worker.Text, StringComparison.Ordinal));

        string tls = Authority.Install(cluster.Bench, "client", [office.Issue(forClientOnly: true), office.Certificate], ours);
        cluster.AssertSamePairs(cluster.StartSolve($"points.csv --verbose {tls}"), "points.csv");
    }

    [RedisFact]
    public void A_client_sends_nothing_to_a_worker_of_another_authority()
    {
        using var cluster = new TestCluster();
        Authority ours = new("ours"), other = new("other");
        // The worker would let the client in, so it is the client that must turn away.
        Child worker = cluster.StartWorker(Authority.Install(cluster.Bench, "worker", other.Issue(), ours, other));
        string name = TestCluster.NameOf(worker), tls = Authority.Install(cluster.Bench, "client", ours.Issue(), ours);
        Child client = cluster.Start($"solve points.csv --verbose {tls}");

        client.Prints("The remote certificate was rejected");
        Assert.DoesNotContain($"The worker {name} offers", client.Text, StringComparison.Ordinal);
    }

    /// <summary>Whether anything comes after the handshake. At its port for peers, a worker greets whoever gets in.</summary>
    private static async Task<bool> IsGreeted(string port, X509Certificate2? certificate)
    {
        using var socket = new TcpClient();
        await socket.ConnectAsync(IPEndPoint.Parse(port));
        await using var tls = new SslStream(socket.GetStream());
        try
        {
            await tls.AuthenticateAsClientAsync(new SslClientAuthenticationOptions
            {
                TargetHost = "ematch",
                RemoteCertificateValidationCallback = (_, shown, _, _) => shown?.Subject == "CN=machine",
                ClientCertificates = certificate is null ? null : [certificate],
                AllowTlsResume = false,
            });
            return await tls.ReadAsync(new byte[1]).AsTask().WaitAsync(Workbench.Patience) == 1;
        }
        catch (Exception failure) when (failure is AuthenticationException or IOException)
        {
            return false;
        }
    }
}
