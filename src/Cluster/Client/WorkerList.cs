using Microsoft.Extensions.Logging;

namespace EuclideanMatching.Cluster;

/// <summary>The workers that the membership lists, and which of them answer. Safe to share between threads.</summary>
internal sealed class WorkerList(ILogger logger)
{
    private readonly Dictionary<string, Entry> entries = [];

    /// <summary>A worker has answered, or has failed to.</summary>
    public event Action? Changed;

    /// <summary>Those that answer, those that are listed but do not, and whether any is being asked for the first time.</summary>
    public (RemoteWorker[] Answering, string[] Silent, bool IsSettling) Snapshot()
    {
        lock (entries)
        {
            return (
                [.. entries.Values.Where(entry => entry.Answers).Select(entry => entry.Worker!)],
                [.. entries.Where(entry => !entry.Value.Answers).Select(entry => entry.Key).Order(StringComparer.Ordinal)],
                entries.Values.Any(entry => entry.IsNew));
        }
    }

    /// <summary>Takes the membership's latest list, and greets each worker on it that is new or was lost.</summary>
    /// <param name="listed">The workers by name, each with the way to it, or null while there is none.</param>
    public void Update(IReadOnlyDictionary<string, IWorker?> listed)
    {
        lock (entries)
        {
            foreach ((string name, Entry entry) in entries.Where(entry => !listed.ContainsKey(entry.Key)).ToList())
            {
                entry.Worker?.Lose();
                entries.Remove(name);
            }
            foreach ((string name, IWorker? calls) in listed)
            {
                if (!entries.TryGetValue(name, out Entry? entry))
                    entries[name] = entry = new Entry();
                if (calls is not null && !entry.Answers && entry.Greeting is null or { IsCompleted: true })
                    entry.Greeting = Task.Run(() => Greet(name, calls, entry));
            }
        }
    }

    private async Task Greet(string name, IWorker calls, Entry entry)
    {
        RemoteWorker? worker = null;
        try
        {
            int version = await calls.GetProtocolVersion();
            WorkerProfile? profile = version == Protocol.Version ? await calls.GetProfile() : null;
            worker = new RemoteWorker(name, calls, version, profile);
            if (profile is not null)
                Log.Greeted(logger, name, profile.Threads);
        }
        catch (Exception failure)
        {
            Log.CallFailed(logger, name, failure.Message);
        }
        lock (entries)
            (entry.Worker, entry.IsNew) = (worker, false);
        Changed?.Invoke();
    }

    private sealed class Entry
    {
        public RemoteWorker? Worker { get; set; }

        public Task? Greeting { get; set; }

        public bool IsNew { get; set; } = true;

        public bool Answers => Worker is { IsLost: false };
    }
}
