using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace EuclideanMatching.Cluster;

/// <summary>The certificates of <c>Cluster:Tls:Authority</c>. Each one is trusted, be it a root or an intermediate.</summary>
internal sealed class Authorities(X509Certificate2Collection trusted)
{
    /// <summary>What .NET holds against every chain that does not end in a trusted root.</summary>
    private const X509ChainStatusFlags WithoutRoot = X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.UntrustedRoot;

    public X509ChainPolicy PolicyFor(params string[] uses)
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(trusted);
        foreach (string use in uses)
            policy.ApplicationPolicy.Add(new Oid(use));
        return policy;
    }

    /// <summary>The faults of a chain built with <see cref="PolicyFor"/>. It is partial if no authority is in it.</summary>
    public X509ChainStatusFlags FaultsOf(X509Chain chain)
    {
        X509Certificate2? authority = chain.ChainElements.Select(element => element.Certificate).LastOrDefault(IsTrusted);
        if (authority is null)
            return X509ChainStatusFlags.PartialChain;
        X509ChainStatusFlags faults = chain.ChainStatus.Aggregate(X509ChainStatusFlags.NoError, (all, one) => all | one.Status);
        // OpenSSL does not look at the dates of the last certificate in a chain without a root.
        if (DateTime.Now < authority.NotBefore || DateTime.Now > authority.NotAfter)
            faults |= X509ChainStatusFlags.NotTimeValid;
        return faults & ~WithoutRoot;
    }

    private bool IsTrusted(X509Certificate2 certificate) =>
        trusted.Any(authority => authority.RawDataMemory.Span.SequenceEqual(certificate.RawDataMemory.Span));
}
