using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>A certificate authority of a test's own: a root, or an intermediate under another.</summary>
internal sealed class Authority(string name, Authority? parent = null, bool hasExpired = false)
{
    public const string KeyPassword = "key-secret-0815";

    public X509Certificate2 Certificate { get; } = Make(name, parent, hasExpired);

    public X509Certificate2 Issue(bool expired = false, bool forClientOnly = false)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=machine", key, HashAlgorithmName.SHA256);
        OidCollection uses = [new Oid("1.3.6.1.5.5.7.3.2")];
        if (!forClientOnly)
            uses.Add(new Oid("1.3.6.1.5.5.7.3.1"));
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(uses, critical: false));
        DateTimeOffset now = DateTimeOffset.UtcNow;
        using X509Certificate2 issued = Sign(request, now.AddDays(-2), now.AddDays(expired ? -1 : 1));
        return issued.CopyWithPrivateKey(key);
    }

    /// <summary>Writes a machine's files and settings in a folder of its name, and returns the option that reads them.</summary>
    public static string Install(Workbench bench, string machine, X509Certificate2 certificate, params Authority[] trusted) =>
        Install(bench, machine, [certificate], trusted);

    public static string Install(Workbench bench, string machine, X509Certificate2Collection chain, params Authority[] trusted)
    {
        using ECDsa key = chain[0].GetECDsaPrivateKey()!;
        var encryption = new PbeParameters(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA256, iterationCount: 1000);
        bench.Write($"{machine}/ca.pem", string.Join('\n', trusted.Select(one => one.Certificate.ExportCertificatePem())));
        bench.Write($"{machine}/own.pem", chain.ExportCertificatePems());
        bench.Write($"{machine}/own.key", key.ExportEncryptedPkcs8PrivateKeyPem(KeyPassword, encryption));
        bench.Write($"{machine}/tls.json", $$"""
            { "Cluster": { "Tls":
              { "Authority": "ca.pem", "Certificate": "own.pem", "Key": "own.key", "Password": "{{KeyPassword}}" } } }
            """);
        return $"--config {machine}/tls.json";
    }

    private static X509Certificate2 Make(string name, Authority? parent, bool hasExpired)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        DateTimeOffset from = DateTimeOffset.UtcNow.AddDays(-3), until = DateTimeOffset.UtcNow.AddDays(hasExpired ? -1 : 3);
        return parent?.Sign(request, from, until).CopyWithPrivateKey(key) ?? request.CreateSelfSigned(from, until);
    }

    private X509Certificate2 Sign(CertificateRequest request, DateTimeOffset from, DateTimeOffset until)
    {
        using ECDsa key = Certificate.GetECDsaPrivateKey()!;
        return request.Create(Certificate.SubjectName, X509SignatureGenerator.CreateForECDsa(key), from, until, [1]);
    }
}
