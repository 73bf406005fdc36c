using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>Which chains of certificates count. <see cref="TlsTests"/> has real workers show theirs.</summary>
public sealed class IntermediateAuthorityTests : IDisposable
{
    private static readonly Authority Root = new("root"), Branch = new("branch", Root), Office = new("office", Branch);

    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Intermediates_may_stand_in_either_file_and_the_root_may_be_missing()
    {
        X509Certificate2 own = Office.Issue();
        MutualTls[] machines =
        [
            Load([own, Office.Certificate, Branch.Certificate], Root),
            Load([own], Root, Branch, Office),
            Load([own, Office.Certificate], Branch),
            Load([own, Office.Certificate, Branch.Certificate, Root.Certificate], Branch),
            Load([own], Office),
        ];

        Assert.All(machines, machine => Assert.True(LetsIn(machine, Office.Issue(), Office.Certificate, Branch.Certificate)));
    }

    [Fact]
    public async Task Both_ends_of_a_handshake_show_their_intermediates_though_neither_knows_the_root()
    {
        var options = new TlsOptions();
        (TlsServerAuthenticationOptions server, TlsClientAuthenticationOptions client) = (new(), new());
        Load([Office.Issue(), Office.Certificate], Branch).Configure(options);
        options.OnAuthenticateAsServer!(null!, server);
        options.OnAuthenticateAsClient!(null!, client);
        server.ClientCertificateRequired = true;
        using var listener = new TcpListener(IPAddress.Loopback, port: 0);
        listener.Start();
        using var calling = new TcpClient();
        await calling.ConnectAsync((IPEndPoint)listener.LocalEndpoint);
        using TcpClient called = await listener.AcceptTcpClientAsync();
        await using SslStream near = Secure(calling), far = Secure(called);

        await Task.WhenAll(
            near.AuthenticateAsClientAsync((SslClientAuthenticationOptions)client.SslClientAuthenticationOptions),
            far.AuthenticateAsServerAsync((SslServerAuthenticationOptions)server.SslServerAuthenticationOptions))
            .WaitAsync(Workbench.Patience);
        Assert.True(far.IsMutuallyAuthenticated);

        SslStream Secure(TcpClient end) => new(end.GetStream(), leaveInnerStreamOpen: false, (_, shown, chain, errors) =>
            shown is X509Certificate2 certificate && options.RemoteCertificateValidation!(certificate, chain!, errors));
    }

    [Fact]
    public void An_intermediate_as_the_authority_lets_in_only_its_own_valid_certificates()
    {
        MutualTls machine = Load([Branch.Issue()], Branch);
        Authority sibling = new("sibling", Root), namesake = new("branch", Root);

        Assert.True(LetsIn(machine, Branch.Issue()));
        Assert.False(LetsIn(machine, Branch.Issue(expired: true)));
        Assert.False(LetsIn(machine, Root.Issue(), Root.Certificate, Branch.Certificate));
        Assert.False(LetsIn(machine, sibling.Issue(), sibling.Certificate, Root.Certificate));
        Assert.False(LetsIn(machine, namesake.Issue()));
        Assert.False(LetsIn(machine, namesake.Issue(), namesake.Certificate, Branch.Certificate, Root.Certificate));
    }

    [Fact]
    public void A_machine_s_certificate_cannot_issue_others()
    {
        X509Certificate2 machine = Branch.Issue();
        using ECDsa key = machine.GetECDsaPrivateKey()!;
        X509Certificate2 issued = new CertificateRequest("CN=guest", key, HashAlgorithmName.SHA256)
            .Create(machine.SubjectName, X509SignatureGenerator.CreateForECDsa(key), machine.NotBefore, machine.NotAfter, [2]);

        Assert.False(LetsIn(Load([machine], Branch), issued, machine));
    }

    [Fact]
    public void A_refusal_names_what_is_wrong_with_the_chain()
    {
        Authority lapsed = new("lapsed", Root, hasExpired: true);

        Assert.Contains("Its issuer is 'CN=branch'.\nAppend the certificates of any", Refusal([Branch.Issue()], Root));
        Assert.Contains("has expired", Refusal([lapsed.Issue(), lapsed.Certificate], Root));
        Assert.Contains("has expired", Refusal([lapsed.Issue()], lapsed));
        Assert.Contains("has expired", Refusal([Branch.Issue(expired: true, forClientOnly: true)], Branch));
        Assert.Contains("serverAuth", Refusal([Branch.Issue(forClientOnly: true)], Branch));
    }

    /// <summary>What a worker's port decides, given the certificates that a client shows.</summary>
    private static bool LetsIn(MutualTls machine, params X509Certificate2[] shown)
    {
        var options = new TlsOptions();
        var server = new TlsServerAuthenticationOptions();
        machine.Configure(options);
        options.OnAuthenticateAsServer!(null!, server);
        var ssl = (SslServerAuthenticationOptions)server.SslServerAuthenticationOptions;
        using var chain = new X509Chain { ChainPolicy = ssl.CertificateChainPolicy! };
        chain.ChainPolicy.ExtraStore.AddRange(shown);
        SslPolicyErrors errors = chain.Build(shown[0]) ? SslPolicyErrors.None : SslPolicyErrors.RemoteCertificateChainErrors;
        return options.RemoteCertificateValidation!(shown[0], chain, errors);
    }

    private string Refusal(X509Certificate2Collection chain, params Authority[] trusted) =>
        Assert.Throws<InvalidSettingsException>(() => Load(chain, trusted)).Message;

    private MutualTls Load(X509Certificate2Collection chain, params Authority[] trusted)
    {
        Authority.Install(bench, "machine", chain, trusted);
        var files = new TlsFiles
        {
            Authority = bench.PathOf("machine/ca.pem"),
            Certificate = bench.PathOf("machine/own.pem"),
            Key = bench.PathOf("machine/own.key"),
            Password = Authority.KeyPassword,
        };
        return new MutualTls(files, forWorker: true);
    }
}
