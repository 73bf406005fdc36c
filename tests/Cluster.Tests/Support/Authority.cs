using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>A certificate authority of a test's own.</summary>
internal sealed class Authority(string name)
{
    public const string KeyPassword = "key-secret-0815";

    public X509Certificate2 Root { get; } = MakeRoot(name);

    public X509Certificate2 Issue(bool expired = false, bool forClientOnly = false)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=machine", key, HashAlgorithmName.SHA256);
        OidCollection uses = [new Oid("1.3.6.1.5.5.7.3.2")];
        if (!forClientOnly)
            uses.Add(new Oid("1.3.6.1.5.5.7.3.1"));
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(uses, critical: false));
        DateTimeOffset now = DateTimeOffset.UtcNow;
        using X509Certificate2 issued = request.Create(Root, now.AddDays(-2), now.AddDays(expired ? -1 : 1), [1]);
        return issued.CopyWithPrivateKey(key);
    }

    /// <summary>Writes a machine's files and settings in a folder of its name, and returns the option that reads them.</summary>
    public static string Install(Workbench bench, string machine, X509Certificate2 certificate, params Authority[] trusted)
    {
        using ECDsa key = certificate.GetECDsaPrivateKey()!;
        var encryption = new PbeParameters(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA256, iterationCount: 1000);
        bench.Write($"{machine}/ca.pem", string.Join('\n', trusted.Select(authority => authority.Root.ExportCertificatePem())));
        bench.Write($"{machine}/own.pem", certificate.ExportCertificatePem());
        bench.Write($"{machine}/own.key", key.ExportEncryptedPkcs8PrivateKeyPem(KeyPassword, encryption));
        bench.Write($"{machine}/tls.json", $$"""
            { "Cluster": { "Tls":
              { "Authority": "ca.pem", "Certificate": "own.pem", "Key": "own.key", "Password": "{{KeyPassword}}" } } }
            """);
        return $"--config {machine}/tls.json";
    }

    private static X509Certificate2 MakeRoot(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-3), DateTimeOffset.UtcNow.AddDays(3));
    }
}
