using Microsoft.Extensions.DependencyInjection;
using Orleans.Clustering.Redis;

namespace EuclideanMatching.Cluster;

/// <summary>A silo runs on when Redis has lost its data, although no client can find it any more.</summary>
internal static class MembershipWatch
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(3);

    /// <summary>Ends, with the reason, once Redis answers and does not list the silo.</summary>
    public static async Task<string> UntilForgotten(
        IServiceProvider silo, RedisConnection connection, CancellationToken cancellation)
    {
        var table = silo.GetRequiredService<IMembershipTable>();
        SiloAddress address = silo.GetRequiredService<ILocalSiloDetails>().SiloAddress;
        while (true)
        {
            await Task.Delay(Period, cancellation);
            try
            {
                if ((await table.ReadRowAsync(address, cancellation)).Members.Count == 0)
                    return "The membership table does not list this silo.";
                connection.ClearFault();
            }
            catch (RedisClusteringException missingTable)
            {
                return missingTable.Message;
            }
            catch (Exception failure) when (RedisConnection.IsFromRedis(failure) || failure is TaskCanceledException)
            {
                // Redis may come back with its data, and the work goes on meanwhile.
                connection.Report(failure);
            }
        }
    }
}
