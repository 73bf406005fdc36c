using System.Globalization;
using EuclideanMatching.Formats;
using EuclideanMatching.Solvers;

namespace EuclideanMatching.Host;

/// <summary>A matching of a graph, for people and for scripts.</summary>
internal sealed class GraphSummary
{
    private readonly GraphInput input;
    private readonly Matching matching;
    private readonly RuleSummary rules;
    private readonly double total;

    /// <summary>Whole costs may add up to more than a double holds exactly. Null if some are not whole.</summary>
    private readonly Int128? wholeTotal = 0;

    public GraphSummary(GraphInput input, Matching matching, double total, CancellationToken cancellation)
    {
        (this.input, this.matching, this.total) = (input, matching, total);
        rules = new RuleSummary(
            input.StatedRules, input, input.Rules, [], UnpairedVertices.Explain(input, matching, cancellation));
        foreach ((int a, int b) in matching.Pairs)
            wholeTotal += input.Measure(a, b) is double cost && GraphInput.IsWhole(cost) ? (long)cost : null;
    }

    private string Better => input.Maximizes ? "weighs more" : "costs less";

    public string OfSolve(GraphMatching<string> result, TimeSpan elapsed)
    {
        string[] lines =
        [
            .. Lines(""),
            $"Time     {elapsed.TotalSeconds.ToString("F3", CultureInfo.InvariantCulture)} s",
            "Optimal  " + (result.IsOptimal
                ? "proven"
                : $"not proven; rounding allows a matching that {Better} by up to "
                    + GraphInput.Format(result.RoundingBound, "G3")),
        ];
        return string.Join('\n', Array.ConvertAll(lines, SafeText.Of));
    }

    /// <summary>Without a proof there is no rounding bound.</summary>
    public string[] OfVerify(double? roundingBound)
    {
        string claim = input.SeeksMostPairs
            ? $"no matching has more pairs, and none with as many {Better}"
            : $"no matching {Better}";
        return
        [
            .. Lines("a valid matching of "),
            roundingBound is not double bound ? VerifyCommand.NotChecked
                : $"Optimal  proven: {(input.Rules.IsNone ? "" : "under the rules, ")}{claim}"
                    + (bound == 0 ? "" : $" by more than the rounding bound, {GraphInput.Format(bound, "G3")}"),
        ];
    }

    public JsonFields Json(GraphMatching<string> result, TimeSpan elapsed)
    {
        JsonFields fields = new JsonFields()
            .Add("objective", Objective().Name)
            .Add("format", input.Table.Format.ToString().ToLowerInvariant())
            .Add("two_sided", input.Graph.FirstSideCount > 0)
            .Add("points", input.Count)
            .Add("pairs", SolveSummary.PairCount(matching))
            .Add("unmatched", result.Unpaired);
        return rules.AddTo(wholeTotal is Int128 whole ? fields.AddWhole("length", whole) : fields.Add("length", total))
            .Add("optimal", result.IsOptimal)
            .Add("rounding_bound", result.RoundingBound)
            .Add("seconds", Math.Round(elapsed.TotalSeconds, 6))
            .Add("warnings", Messages.Warnings());
    }

    private string[] Lines(string beforePairs) =>
    [
        $"Input    {input.Counted(input.Count)}; {Form()}",
        .. rules.Rules,
        $"Goal     {Objective().Goal}",
        $"Result   {beforePairs}{SolveSummary.Pairs(input, matching)}",
        .. rules.Unpaired,
        $"{(input.Maximizes ? "Weight" : "Cost"),-8} {wholeTotal?.ToString(CultureInfo.InvariantCulture) ?? input.Format(total)}",
    ];

    private string Form() => (input.Table.Format, input.Graph.FirstSideCount) switch
    {
        (GraphFormat.Matrix, 0) => "a symmetric matrix",
        (GraphFormat.Matrix, int rows) =>
            $"a matrix of {Wording.Count(rows, "row")} against {Wording.Count(input.Count - rows, "column")}",
        (GraphFormat.Edges, _) => "a list of edges",
        _ => "a list of edges in DIMACS",
    };

    private (string Name, string Goal) Objective() => input.Objective switch
    {
        GraphObjective.LeastCost => ("least-cost",
            input.SeeksMostPairs ? "the most pairs, then the least cost" : "the least cost, that of unpaired vertices included"),
        GraphObjective.Perfect => ("perfect", "every vertex paired, at the least cost"),
        GraphObjective.GreatestWeight => ("greatest-weight", "the greatest weight, with any number of pairs"),
        _ => ("most-pairs-greatest-weight", "the most pairs, then the greatest weight"),
    };
}
