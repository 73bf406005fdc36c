using EuclideanMatching.Solvers;

namespace EuclideanMatching.Host;

/// <summary>Doubts about a graph's best matching: that rounding hides a better one, or that it has forbidden pairs.</summary>
internal static class GraphWarnings
{
    private const double MaxRelativeBound = 1e-6;

    public static void Give(GraphInput input, GraphMatching<string> result, CancellationToken cancellation)
    {
        string bound = GraphInput.Format(result.RoundingBound, "G3");
        if (!result.IsOptimal)
        {
            Messages.Warning($"The pairs are not proven optimal: rounding could hide {bound}, over a millionth of their costs. "
                + "The costs span too many digits, or are too close to 0.");
        }
        HashSet<int> forced = [.. input.Rules.Forced.ToArray().Select(pair => Math.Min(pair.A, pair.B))];
        List<(int A, int B, double Cost)> chosen = [.. result.Matching.Pairs
            .Where(pair => !forced.Contains(pair.A)).Select(pair => (pair.A, pair.B, input.Measure(pair.A, pair.B)!.Value))];
        if (MarkerCosts.Among(chosen.Select(pair => Math.Abs(pair.Cost)), input.Graph, cancellation) is not var (marker, below))
            return;
        (int a, int b, double cost) = chosen.Find(pair => Math.Abs(pair.Cost) == marker);
        int marked = chosen.Count(pair => Math.Abs(pair.Cost) >= marker);
        Messages.Warning($"{Wording.Quote(input.Id(a))} and {Wording.Quote(input.Id(b))} are paired at {input.Format(cost)}"
            + (marked > 1 ? $", and {Wording.Count(marked - 1, "more pair")} at that magnitude or above" : "")
            + $", though the next lower magnitude is {input.Format(below)}. If that stands for \"forbidden\", "
            + (input.Table.Format == Formats.GraphFormat.Matrix
                ? "leave those cells empty, or write NA or Inf."
                : "leave those edges out."));
        double others = chosen.Sum(pair => Math.Abs(pair.Cost) < marker ? Math.Abs(pair.Cost) : 0);
        if (marked < chosen.Count && result.RoundingBound > MaxRelativeBound * others)
        {
            Messages.Warning($"Beside such costs, rounding could hide {bound}. "
                + $"The other pairs come to {input.Format(others)}, so they may be far from their best.");
        }
    }
}
