namespace EuclideanMatching.Cluster;

/// <summary>The <c>Cluster:Tls</c> section: the paths of three PEM files, and the key's password if it has one.</summary>
internal sealed class TlsFiles
{
    public required string Authority { get; init; }

    public required string Certificate { get; init; }

    public required string Key { get; init; }

    public string? Password { get; init; }
}
