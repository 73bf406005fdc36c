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

    private readonly X509Certificate2Collection authorities;
    private readonly X509Certificate2 own;

    /// <exception cref="InvalidSettingsException">A file cannot be used.</exception>
    public MutualTls(TlsFiles files, bool forWorker)
    {
        authorities = ReadCertificates(nameof(files.Authority), files.Authority);
        X509Certificate2 certificate = ReadCertificates(nameof(files.Certificate), files.Certificate)[0];
        own = WithKey(certificate, files);
        // A worker calls the other workers too.
        RequireFitFor(forWorker ? [ServerUse, ClientUse] : [ClientUse], files);
    }

    public void Configure(TlsOptions options)
    {
        options.LocalCertificate = own;
        options.RemoteCertificateMode = options.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.RemoteCertificateValidation = (_, chain, errors) =>
            chain?.ChainPolicy.TrustMode == X509ChainTrustMode.CustomRootTrust
            && errors is SslPolicyErrors.None or SslPolicyErrors.RemoteCertificateNameMismatch;
        options.OnAuthenticateAsServer = (_, server) =>
            ((SslServerAuthenticationOptions)server.SslServerAuthenticationOptions).CertificateChainPolicy = Policy([ClientUse]);
        options.OnAuthenticateAsClient = (_, client) =>
        {
            client.TargetHost = "ematch";
            ((SslClientAuthenticationOptions)client.SslClientAuthenticationOptions).CertificateChainPolicy = Policy([ServerUse]);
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
                $"'{files.Key}' is not the PEM key of '{files.Certificate}', or Cluster:Tls:Password is not its password.");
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

    private void RequireFitFor(string[] uses, TlsFiles files)
    {
        using var chain = new X509Chain { ChainPolicy = Policy(uses) };
        if (chain.Build(own))
            return;
        X509ChainStatusFlags faults = chain.ChainStatus.Aggregate(X509ChainStatusFlags.NoError, (all, one) => all | one.Status);
        string fault = faults switch
        {
            X509ChainStatusFlags.NotTimeValid => "or its authority's has expired, or is not valid yet",
            X509ChainStatusFlags.NotValidForUsage => "lacks an extended key usage: workers need serverAuth, and all clientAuth",
            _ => $"was not issued by the authority '{files.Authority}'",
        };
        throw new InvalidSettingsException($"The certificate '{files.Certificate}' {fault}. Make a new one.");
    }

    private X509ChainPolicy Policy(string[] uses)
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(authorities);
        foreach (string use in uses)
            policy.ApplicationPolicy.Add(new Oid(use));
        return policy;
    }
}
