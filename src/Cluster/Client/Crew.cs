using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>The workers that one job may use, and how many threads' worth of batches each holds.</summary>
internal sealed class Crew(IJob job, IClusterView cluster, ILogger logger)
{
    /// <summary>How long the first worker to answer waits for the others, or it would take all the largest cells.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(0.5);

    private readonly Dictionary<Member, int> loads = [];
    private readonly Dictionary<Member, string> refusals = [];
    private readonly Stopwatch withoutWorker = Stopwatch.StartNew();
    private Stopwatch? sinceFirstAnswer;
    private bool hasStarted;

    /// <summary>The threads of them all; 0 while no work should go out.</summary>
    public int Threads { get; private set; }

    /// <summary>Takes in the workers that have joined, and lets go of those that are lost.</summary>
    /// <exception cref="ComponentException">There is no worker to use, and no more time or hope for one.</exception>
    public void Refresh()
    {
        cluster.ThrowIfUnreachable();
        (Member[] members, string[] silent, bool isSettling) = cluster.Roster.Snapshot();
        foreach (Member gone in loads.Keys.Except(members).ToList())
            loads.Remove(gone);
        Member[] arrivals = [.. members.Where(member => !loads.ContainsKey(member) && !refusals.ContainsKey(member))];
        foreach (Member member in arrivals)
        {
            if (member.RefusalFor(job) is string refusal)
                refusals[member] = refusal;
            else
                loads[member] = 0;
        }

        if (loads.Count == 0)
        {
            Threads = 0;
            if (withoutWorker.Elapsed > cluster.Settings.JoinTimeout || (!hasStarted && members.Length > 0 && silent.Length == 0))
                throw new ComponentException(WhyThereIsNone(members, silent));
            return;
        }
        withoutWorker.Restart();
        sinceFirstAnswer ??= Stopwatch.StartNew();
        if (!hasStarted && isSettling && sinceFirstAnswer.Elapsed < Settling)
            return;
        foreach (Member member in (hasStarted ? arrivals : members).Where(refusals.ContainsKey))
            Log.Refused(logger, refusals[member]);
        hasStarted = true;
        Threads = loads.Keys.Sum(member => member.Threads);
    }

    /// <summary>The least busy worker that holds less than so many times its threads and not this batch, or null.</summary>
    public Member? FindRoom(Batch batch, int depth)
    {
        (Member? best, double least) = (null, depth);
        foreach ((Member member, int load) in loads)
        {
            double share = (double)load / member.Threads;
            if (share < least && !member.IsLost && !batch.Attempts.Exists(attempt => attempt.Worker == member))
                (best, least) = (member, share);
        }
        return best;
    }

    public void AddLoad(Member member, int threads)
    {
        if (loads.TryGetValue(member, out int load))
            loads[member] = load + threads;
    }

    private string WhyThereIsNone(Member[] refused, string[] silent)
    {
        if (refused.Length > 0)
        {
            string others = refused.Length > 1 ? $" So are {refused.Length - 1} more." : "";
            return $"{refusals[refused[0]]}{others}\nNo worker is left. Give them the same ematch and plugins as this client.";
        }
        cluster.ThrowIfUnreachable(waitForRedis: true);
        string waited = $"within {cluster.Settings.JoinTimeout.TotalSeconds} s";
        if (silent.Length == 0)
            return $"No worker joined the cluster at {cluster.Redis} {waited}. Start one with 'ematch worker --cluster REDIS'.";
        string cause = cluster.Settings.Tls is null
            ? "or turn away a client without a certificate: see Cluster:Tls"
            : "use no TLS, or have another authority than this client's certificate";
        return $"No worker of the cluster at {cluster.Redis} let this client in {waited}: " +
            $"{string.Join(", ", silent.Take(5))}.\nThey are down or out of reach, {cause}.";
    }
}
