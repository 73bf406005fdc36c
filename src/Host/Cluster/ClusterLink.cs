using System.Runtime.CompilerServices;
using EuclideanMatching.Cluster;
using EuclideanMatching.Experiments;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching.Host;

/// <summary>A command's use of a cluster, and what it tells the user about it.</summary>
internal sealed class ClusterLink : IDisposable
{
    private readonly ClusterClient client;
    private readonly HashSet<string> local = [];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public ClusterLink(string redis, IConfiguration configuration, MatchingEngine engine, bool verbose)
    {
        client = new ClusterClient(redis, new ClusterSettings(configuration), engine, new TerminalLoggerFactory(verbose));
        (Cells, Trials) = (client, client);
    }

    public ICellRunner Cells { get; }

    public ITrialRunner Trials { get; }

    /// <summary>Joins while the input is being read, unless the solver is known to have no use for workers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Prepare(Solver solver)
    {
        if (solver.Partitioner.Type.IsAssignableTo(typeof(IUndividedPartitioner)))
            SayThatItStaysHere(solver.Definition);
        else
            client.StartJoining();
    }

    /// <summary>Says what the workers did, and which of the results had nothing for them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Summarize(params MatchingResult[] results)
    {
        foreach (MatchingResult result in results)
        {
            if (Enumerable.Range(0, result.Partition.CellCount).Count(cell => result.Partition[cell].Length >= 2) < 2)
                SayThatItStaysHere(result.Solver);
        }
        if (client.BatchCount > 0)
        {
            Messages.Write($"Cluster  {Wording.Count(client.WorkerCount, "worker")} did " +
                Wording.Count(client.BatchCount, "batch", "batches"));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Dispose() => client.Dispose();

    private void SayThatItStaysHere(SolverDefinition solver)
    {
        if (local.Add(solver.Name))
            Messages.Warning($"The solver '{solver.Name}' has a single cell or none, so it gains nothing from --cluster.");
    }
}
