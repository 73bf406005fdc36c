using System.CommandLine;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>The options that say what form a graph has, and which of its matchings is the best.</summary>
internal sealed class GraphFlags
{
    private readonly Option<bool> perfect = new("--perfect")
    {
        Description = "Pair every vertex at the least cost, or fail and name the obstacle.",
    };

    private readonly Option<bool> maximize = new("--maximize")
    {
        Description = "Seek the greatest total weight, with any number of pairs.",
    };

    private readonly Option<bool> mostPairs = new("--most-pairs")
    {
        Description = "With --maximize: the most pairs, and then the greatest weight.",
    };

    private readonly Option<string> format = new("--format")
    {
        HelpName = "matrix|edges|dimacs",
        Description = "The form of the graph. By default, the content tells.",
    };

    private readonly Option<bool> twoSided = new("--two-sided")
    {
        Description = "Pair a matrix's rows with its columns. With --format edges: the two ends name different things.",
    };

    public GraphFlags(Command command)
    {
        foreach (Option option in All)
            command.Add(option);
    }

    private Option[] All => [perfect, maximize, mostPairs, format, twoSided];

    /// <summary>The name of the first that was given, or null.</summary>
    public string? FirstGiven(Invocation invocation) => Array.Find(All, invocation.Has)?.Name;

    /// <summary>
    /// Reads on another thread. Call it before any output is created, and the function that it returns to get the graph.
    /// </summary>
    public Func<GraphInput> StartReading(Invocation invocation, InputOptions input, StatedRules rules, int threads)
    {
        GraphObjective objective = ObjectiveOf(invocation, rules);
        GraphFormat? form = invocation.Get(format)?.ToLowerInvariant() switch
        {
            null => null,
            "matrix" => GraphFormat.Matrix,
            "edges" => GraphFormat.Edges,
            "dimacs" => GraphFormat.Dimacs,
            string other => throw new UsageException($"--format takes matrix, edges or dimacs, not '{other}'."),
        };
        bool hasSides = invocation.Get(twoSided);
        string path = invocation.Input(input.PathOf(invocation));
        ReadOptions options = input.ReadOptionsOf(invocation, rules, threads);
        Task<GraphTable> reading = Task.Run(() => GraphReader.Read(path, form, hasSides, options));
        return () =>
        {
            GraphTable table = reading.WaitAsync(invocation.CancellationToken).GetAwaiter().GetResult();
            Messages.Remarks(table.Notes, table.Warnings);
            return new GraphInput(table, objective, rules, invocation.CancellationToken);
        };
    }

    private GraphObjective ObjectiveOf(Invocation invocation, StatedRules rules)
    {
        bool isPerfect = invocation.Get(perfect);
        if (isPerfect && invocation.Get(maximize))
            throw new UsageException("--perfect cannot be used with --maximize. --maximize --most-pairs pairs all, if it can.");
        if (isPerfect && rules.Limits.LeaveOutCost is not null)
            throw new UsageException("--perfect cannot be used with --leave-out-cost: it leaves no vertex unpaired.");
        if (!invocation.Get(maximize))
            return isPerfect ? GraphObjective.Perfect : GraphObjective.LeastCost;
        if (!rules.IsNone)
        {
            throw new UsageException($"--maximize cannot be used with {rules.DemandingFlags}: rules apply to a least cost. "
                + "Turn the weights into costs, for example by subtracting each from the greatest.");
        }
        return invocation.Get(mostPairs) ? GraphObjective.MostPairsGreatestWeight : GraphObjective.GreatestWeight;
    }
}
