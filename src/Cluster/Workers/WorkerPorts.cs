using System.Net;
using System.Net.Sockets;

namespace EuclideanMatching.Cluster;

/// <summary>Where a worker listens: on one port for clients, and on another for the other workers.</summary>
internal sealed record WorkerPorts(IPEndPoint ForClients, IPEndPoint ForPeers)
{
    /// <summary>Refuses an address that is not safe, without opening a socket.</summary>
    /// <exception cref="InvalidSettingsException">The address needs TLS, or names no one interface.</exception>
    public static void CheckAddress(ClusterSettings settings)
    {
        if (!IPAddress.IsLoopback(settings.Listen) && settings.Tls is null)
        {
            throw new InvalidSettingsException($"A worker listens on {settings.Listen} only with mutual TLS. " +
                "Set Cluster:Tls:Authority, Certificate and Key, or leave out --listen to stay on loopback.");
        }
        if (settings.Listen.Equals(IPAddress.Any) || settings.Listen.Equals(IPAddress.IPv6Any))
            throw new InvalidSettingsException($"Others cannot reach {settings.Listen}. Give --listen this machine's address.");
    }

    /// <summary>Orleans must be told its ports, so free ones are found by binding to them for a moment.</summary>
    /// <exception cref="InvalidSettingsException">A port is taken, or the address is not this machine's.</exception>
    public static WorkerPorts Find(ClusterSettings settings)
    {
        using Socket clients = Bind(settings.Listen, settings.Port), peers = Bind(settings.Listen, settings.PeerPort);
        return clients.LocalEndPoint!.Equals(peers.LocalEndPoint)
            ? throw new InvalidSettingsException("--port and Cluster:PeerPort must differ.")
            : new WorkerPorts((IPEndPoint)clients.LocalEndPoint, (IPEndPoint)peers.LocalEndPoint!);
    }

    private static Socket Bind(IPAddress address, int port)
    {
        var endPoint = new IPEndPoint(address, port);
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(endPoint);
            return socket;
        }
        catch (SocketException failure)
        {
            socket.Dispose();
            throw new InvalidSettingsException(
                $"Cannot listen on {endPoint}: {failure.Message}. Choose a free port, and an address of this machine.", failure);
        }
    }
}
