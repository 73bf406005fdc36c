using System.Net;
using Orleans.Messaging;

namespace EuclideanMatching.Cluster;

/// <summary>
/// Stands between the membership and the Orleans client. A gateway is Orleans' word for a worker's port for clients.
/// This keeps the latest list of them, and keeps a client without TLS on loopback, whatever Redis lists.
/// </summary>
internal sealed class Gateways(IGatewayListProvider membership, bool usesTls) : IGatewayListProvider
{
    private volatile IPEndPoint[] listed = [];

    /// <summary>All of the latest list, also those that may not be called.</summary>
    public IPEndPoint[] Listed => listed;

    public TimeSpan MaxStaleness => membership.MaxStaleness;

    [Obsolete("Orleans no longer asks.")]
    public bool IsUpdatable => true;

    public bool MayCall(IPEndPoint gateway) => usesTls || IPAddress.IsLoopback(gateway.Address);

    public Task InitializeGatewayListProvider() => membership.InitializeGatewayListProvider();

    public async Task<IList<Uri>> GetGateways()
    {
        IList<Uri> gateways = await membership.GetGateways();
        listed = [.. gateways.Select(gateway => gateway.ToIPEndPoint()!).Distinct()];
        return [.. gateways.Where(gateway => MayCall(gateway.ToIPEndPoint()!))];
    }
}
