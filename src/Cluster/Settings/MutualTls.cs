using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace EuclideanMatching.Cluster;

/// <summary>
/// Both ends of every connection show a certificate from the user's authority, and no other authority counts.
/// Host names are not compared: to hold such a certificate is to belong to the cluster.
/// </summary>
internal sealed class MutualTls
{
    private const string ServerUse = "1.3.6.1.5.5.7.3.1", ClientUse = "1.3.6.1.5.5.7.3.2";

    private readonly Authorities authorities;
    private readonly SslStreamCertificateContext own;

    /// <exception cref="InvalidSettingsException">A file cannot be used.</exception>
    public MutualTls(TlsFiles files, bool forWorker)
    {
        X509Certificate2Collection trusted = ReadCertificates(nameof(files.Authority), files.Authority);
        X509Certificate2Collection chain = ReadCertificates(nameof(files.Certificate), files.Certificate);
        authorities = new Authorities(trusted);
        X509Certificate2 certificate = WithKey(chain[0], files);
        // A worker calls the other workers too.
        RequireFitFor(forWorker ? [ServerUse, ClientUse] : [ClientUse], chain, files);
        own = SslStreamCertificateContext.Create(certificate, [.. chain.Skip(1), .. trusted], offline: true);
    }

    // No session is resumed, since the intermediate authorities are shown in a full handshake only.
    public void Configure(TlsOptions options)
    {
        options.LocalCertificate = own.TargetCertificate;
        options.RemoteCertificateMode = options.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.RemoteCertificateValidation = (_, chain, _) =>
            chain?.ChainPolicy.TrustMode == X509ChainTrustMode.CustomRootTrust
            && authorities.FaultsOf(chain) == X509ChainStatusFlags.NoError;
        options.OnAuthenticateAsServer = (_, server) =>
        {
            var ssl = (SslServerAuthenticationOptions)server.SslServerAuthenticationOptions;
            // Orleans' callback would give the certificate without its intermediates.
            ssl.ServerCertificateSelectionCallback = null;
            (ssl.ServerCertificateContext, ssl.AllowTlsResume) = (own, false);
            ssl.CertificateChainPolicy = authorities.PolicyFor(ClientUse);
        };
        options.OnAuthenticateAsClient = (_, client) =>
        {
            var ssl = (SslClientAuthenticationOptions)client.SslClientAuthenticationOptions;
            (ssl.ClientCertificateContext, ssl.AllowTlsResume, ssl.TargetHost) = (own, false, "ematch");
            ssl.CertificateChainPolicy = authorities.PolicyFor(ServerUse);
        };
    }

    private static X509Certificate2Collection ReadCertificates(string key, string path)
    {
        var certificates = new X509Certificate2Collection();
        try
        {
            certificates.ImportFromPem(ReadFile(key, path));
        }
        catch (CryptographicException)
        {
            certificates.Clear();
        }
        return certificates.Count > 0
            ? certificates
            : throw new InvalidSettingsException($"Cluster:Tls:{key} must be a certificate in PEM form, and '{path}' is not.");
    }

    private static X509Certificate2 WithKey(X509Certificate2 certificate, TlsFiles files)
    {
        string key = ReadFile(nameof(files.Key), files.Key);
        try
        {
            using X509Certificate2 joined = files.Password is null
                ? X509Certificate2.CreateFromPem(certificate.ExportCertificatePem(), key)
                : X509Certificate2.CreateFromEncryptedPem(certificate.ExportCertificatePem(), key, files.Password);
            // Windows cannot use a key for TLS that it knows from PEM alone.
            return OperatingSystem.IsWindows()
                ? X509CertificateLoader.LoadPkcs12(joined.Export(X509ContentType.Pkcs12), password: null)
                : new X509Certificate2(joined);
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException)
        {
            throw new InvalidSettingsException(
                $"'{files.Key}' is not the PEM key of the first certificate in '{files.Certificate}', " +
                "or Cluster:Tls:Password is not its password.");
        }
    }

    private static string ReadFile(string key, string path)
    {
        // Someone may have given the key itself in the place of its path.
        if (path.Contains("-----", StringComparison.Ordinal))
            throw new InvalidSettingsException($"Cluster:Tls:{key} takes the path of a file, not its content.");
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidSettingsException($"Cannot read Cluster:Tls:{key}: {failure.Message}");
        }
    }

    private void RequireFitFor(string[] uses, X509Certificate2Collection certificates, TlsFiles files)
    {
        using var chain = new X509Chain { ChainPolicy = authorities.PolicyFor(uses) };
        chain.ChainPolicy.ExtraStore.AddRange(certificates);
        chain.Build(certificates[0]);
        X509ChainStatusFlags faults = authorities.FaultsOf(chain);
        if (faults == X509ChainStatusFlags.NoError)
            return;
        string fault = faults switch
        {
            _ when (faults & (X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.NotSignatureValid)) != 0 =>
                $"cannot be traced to the authority '{files.Authority}'. Its issuer is '{certificates[0].Issuer}'.\n" +
                $"Append the certificates of any intermediate authorities to '{files.Certificate}', or make a new one.",
            _ when faults.HasFlag(X509ChainStatusFlags.NotTimeValid) =>
                "or its authority's has expired, or is not valid yet. Make a new one.",
            X509ChainStatusFlags.NotValidForUsage =>
                "or its authority's lacks an extended key usage: workers need serverAuth, and all clientAuth. Make a new one.",
            _ => $"or its authority's is not valid ({faults}). Make a new one.",
        };
        throw new InvalidSettingsException($"The certificate '{files.Certificate}' {fault}");
    }
}
