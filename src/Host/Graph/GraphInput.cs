using System.Globalization;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>A graph as it was read, with its objective and its rules.</summary>
internal sealed class GraphInput : RuledInput
{
    /// <summary>It reads the files of pairs that the rules name.</summary>
    /// <exception cref="UsageException">The rules do not fit the graph or the objective.</exception>
    public GraphInput(GraphTable table, GraphObjective objective, StatedRules stated, CancellationToken cancellation)
        : base(table.Graph.VertexCount, "vertex", "vertices")
    {
        (Table, Objective, StatedRules) = (table, objective, stated);
        Rules = stated.For(this, stated.Limits, cancellation);
        if (objective == GraphObjective.Perfect && Rules.PairLimit(Count) is int limit && limit < Count / 2)
        {
            throw new UsageException($"--perfect pairs all {Counted(Count)}, "
                + $"but {StatedRules.LimitFlag(Rules, Count)} allows {Wording.Count(limit, "pair")}.");
        }
    }

    public GraphTable Table { get; }

    public CostGraph Graph => Table.Graph;

    public GraphObjective Objective { get; }

    public StatedRules StatedRules { get; }

    public PairingRules Rules { get; }

    public bool Maximizes => Objective is GraphObjective.GreatestWeight or GraphObjective.MostPairsGreatestWeight;

    /// <summary>Whether the number of pairs comes before their cost.</summary>
    public bool SeeksMostPairs => Objective != GraphObjective.GreatestWeight && Rules.LeaveOutCost is null;

    /// <summary>Whether a double holds this cost as the exact whole number that it was written as.</summary>
    public static bool IsWhole(double cost) => double.IsInteger(cost) && Math.Abs(cost) <= CostGraph.MaxWholeCost;

    public override string Id(int point) => Table.Ids[point];

    public override double? Measure(int a, int b) => Graph.Cost(a, b, Objective);

    public override string Format(double measure) => Format(measure, "G12");

    public override string Describe(double measure) => $"cost {Format(measure, "R")}";

    public override PairList ReadPairs(string path, CancellationToken cancellation) =>
        GraphPairs.ReadList(path, Table, cancellation);

    /// <summary>A whole cost is written in full.</summary>
    public static string Format(double cost, string format) =>
        (cost + 0.0).ToString(IsWhole(cost) ? "F0" : format, CultureInfo.InvariantCulture);
}
