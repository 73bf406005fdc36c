using System.Globalization;
using System.Net;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Cluster;

/// <summary>The <c>Cluster</c> section, checked. No message repeats a value that could be a secret.</summary>
public sealed class ClusterSettings
{
    /// <exception cref="InvalidSettingsException">A key is unknown or a value is invalid.</exception>
    public ClusterSettings(IConfiguration configuration)
    {
        IConfigurationSection cluster = configuration.GetSection("Cluster"), tls = cluster.GetSection("Tls");
        RejectUnknownKeys(
            cluster, nameof(Listen), nameof(Port), nameof(PeerPort), nameof(JoinTimeout), nameof(CallTimeout),
            nameof(RedisPassword), tls.Key);
        RejectUnknownKeys(
            tls, nameof(TlsFiles.Authority), nameof(TlsFiles.Certificate), nameof(TlsFiles.Key), nameof(TlsFiles.Password));

        Listen = ReadAddress(cluster.GetSection(nameof(Listen)));
        Port = ReadPort(cluster.GetSection(nameof(Port)));
        PeerPort = ReadPort(cluster.GetSection(nameof(PeerPort)));
        JoinTimeout = ReadSeconds(cluster.GetSection(nameof(JoinTimeout)), usual: 15);
        CallTimeout = ReadSeconds(cluster.GetSection(nameof(CallTimeout)), usual: 10);
        RedisPassword = Value(cluster.GetSection(nameof(RedisPassword)));
        Tls = ReadTls(tls);
    }

    /// <summary>The address on which a worker listens, and which it gives to the others.</summary>
    internal IPAddress Listen { get; }

    /// <summary>A worker's port for clients; 0 for any that is free.</summary>
    internal int Port { get; }

    /// <summary>A worker's port for the other workers; 0 for any that is free.</summary>
    internal int PeerPort { get; }

    /// <summary>How long to wait for Redis, and how long a client goes on without a worker.</summary>
    internal TimeSpan JoinTimeout { get; }

    /// <summary>How long a client waits for the answer to one call.</summary>
    internal TimeSpan CallTimeout { get; }

    internal string? RedisPassword { get; }

    internal TlsFiles? Tls { get; }

    private static void RejectUnknownKeys(IConfigurationSection section, params string[] valid)
    {
        if (!string.IsNullOrEmpty(section.Value))
            throw new InvalidSettingsException($"{section.Path} is a section, not a value. Set {section.Path}:KEY instead.");
        foreach (IConfigurationSection entry in section.GetChildren())
        {
            if (!valid.Contains(entry.Key, StringComparer.OrdinalIgnoreCase))
                throw new InvalidSettingsException(
                    $"There is no setting {entry.Path}. The keys of {section.Path} are: {string.Join(", ", valid)}.");
        }
    }

    private static string? Value(IConfigurationSection setting) => setting.GetChildren().FirstOrDefault() is { } entry
        ? throw new InvalidSettingsException($"There is no setting {entry.Path}. {setting.Path} takes a single value.")
        : setting.Value is "" ? null : setting.Value;

    private static IPAddress ReadAddress(IConfigurationSection setting) => Value(setting) switch
    {
        null => IPAddress.Loopback,
        string text when IPAddress.TryParse(text, out IPAddress? address) => address,
        _ => throw new InvalidSettingsException($"{setting.Path} (--listen) must be an IP address of this machine."),
    };

    private static int ReadPort(IConfigurationSection setting) => Value(setting) switch
    {
        null => 0,
        string text when ushort.TryParse(text, CultureInfo.InvariantCulture, out ushort port) => port,
        _ => throw new InvalidSettingsException($"{setting.Path} must be a whole number from 0 to 65535."),
    };

    private static TimeSpan ReadSeconds(IConfigurationSection setting, int usual) => Value(setting) switch
    {
        null => TimeSpan.FromSeconds(usual),
        string text when int.TryParse(text, CultureInfo.InvariantCulture, out int seconds) && seconds is >= 1 and <= 86400 =>
            TimeSpan.FromSeconds(seconds),
        _ => throw new InvalidSettingsException($"{setting.Path} must be a whole number of seconds from 1 to 86400."),
    };

    private static TlsFiles? ReadTls(IConfigurationSection tls)
    {
        string? Optional(string key) => Value(tls.GetSection(key));

        string Required(string key) => Optional(key) ?? throw new InvalidSettingsException(
            $"{tls.Path}:{key} is not set. Mutual TLS needs {tls.Path}:Authority, Certificate and Key.");

        return tls.GetChildren().All(entry => Value(entry) is null)
            ? null
            : new TlsFiles
            {
                Authority = Required(nameof(TlsFiles.Authority)),
                Certificate = Required(nameof(TlsFiles.Certificate)),
                Key = Required(nameof(TlsFiles.Key)),
                Password = Optional(nameof(TlsFiles.Password)),
            };
    }
}
