namespace EuclideanMatching.Formats;

/// <summary>What a file of pairs refers to: the points of a table, or the vertices of a graph.</summary>
internal sealed class Roster
{
    private readonly GraphTable? graph;
    private readonly GraphObjective objective;

    public Roster(PointTable table) => (Table, Count, Ids, Positions) = (table, table.Points.Count, table.Ids, table.Positions);

    public Roster(GraphTable graph, GraphObjective objective) =>
        (this.graph, this.objective, Count, Ids, Positions) = (graph, objective, graph.Ids.Count, graph.OwnIds, new());

    /// <summary>Null for a graph.</summary>
    public PointTable? Table { get; }

    public int Count { get; }

    /// <summary>Null if the ids are the <see cref="Positions"/>.</summary>
    public IdList? Ids { get; }

    public RowPositions Positions { get; }

    public string Noun => graph is null ? "point" : "vertex";

    public string Plural => graph is null ? "points" : "vertices";

    public string Id(int point) => graph is null ? Table!.Id(point) : graph.Ids[point];

    /// <summary>In a graph, the cost, which may be negative. It is infinite if no edge joins the two.</summary>
    public double Distance(int a, int b) =>
        graph is null ? Table!.Points.Distance(a, b) : (graph.Graph.Cost(a, b, objective) ?? double.PositiveInfinity) + 0.0;
}
