using Orleans.Messaging;

namespace EuclideanMatching.Cluster;

/// <summary>A client's view of the membership, which tells the connection to Redis whether its use has failed.</summary>
internal sealed class WatchedMembership(IGatewayListProvider membership, Task<RedisConnection> connecting) : IGatewayListProvider
{
    public TimeSpan MaxStaleness => membership.MaxStaleness;

    [Obsolete("Orleans no longer asks.")]
    public bool IsUpdatable => true;

    public Task InitializeGatewayListProvider() => Watch(membership.InitializeGatewayListProvider);

    public async Task<IList<Uri>> GetGateways()
    {
        IList<Uri> gateways = [];
        await Watch(async () => gateways = await membership.GetGateways());
        return gateways;
    }

    private async Task Watch(Func<Task> use)
    {
        RedisConnection connection = await connecting;
        try
        {
            await use();
            connection.ClearFault();
        }
        catch (Exception failure)
        {
            connection.Report(failure);
            throw;
        }
    }
}
