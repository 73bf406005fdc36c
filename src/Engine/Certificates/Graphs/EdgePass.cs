using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace EuclideanMatching;

/// <summary>A pass over allowed edges: each must fit the scale, and none may have negative slack.</summary>
internal sealed class EdgePass(GraphBook book, EdgeCosts costs, DualSolution duals)
{
    private const int VerticesInBlock = 64;

    private double[]? room;
    private double leastHuge = double.PositiveInfinity, greatestHuge;
    private bool areWhole = true;
    private Exception? fault;

    /// <summary>Returns whether all allowed costs are whole. The fault of the earliest vertex is the verdict.</summary>
    public static bool Check(GraphBook book, EdgeCosts costs, DualSolution duals, ParallelOptions options)
    {
        // The passes take the blocks in turn, as the rows of a triangle grow.
        int count = book.Graph.VertexCount, blocks = count / VerticesInBlock + 1;
        var passes = new EdgePass[Math.Min(options.MaxDegreeOfParallelism, blocks)];
        var stops = new int[passes.Length];
        if (passes.Length == 1)
            Run(0);
        else
            Parallel.For(0, passes.Length, options, Run);
        options.CancellationToken.ThrowIfCancellationRequested();
        if (passes[Array.IndexOf(stops, stops.Min())].fault is Exception first)
            ExceptionDispatchInfo.Throw(first);
        (double least, double greatest) = (passes.Min(pass => pass.leastHuge), passes.Max(pass => pass.greatestHuge));
        return least < greatest
            ? throw new RejectedException($"The certificate's huge cost stands for different ones: {least} and {greatest}.")
            : Array.TrueForAll(passes, pass => pass.areWhole);

        void Run(int index)
        {
            EdgePass pass = passes[index] = new EdgePass(book, costs, duals);
            int block = index;
            while (block < blocks && !options.CancellationToken.IsCancellationRequested && pass.Accepts(block, count))
                block += passes.Length;
            stops[index] = block;
        }
    }

    public static bool IsWhole(double cost) => Math.Floor(cost) == cost && Math.Abs(cost) <= CostGraph.MaxWholeCost;

    /// <summary>Also keeps what a cost function throws, so that its caller gets it unwrapped.</summary>
    private bool Accepts(int block, int count)
    {
        try
        {
            int first = block * VerticesInBlock;
            for (int vertex = first; vertex - first < VerticesInBlock && vertex < count; vertex++)
            {
                if (!book.IsForced[vertex])
                    CheckRow(vertex, book.Graph.Row(vertex, ref room));
            }
            return true;
        }
        catch (Exception caught)
        {
            fault = caught;
            return false;
        }
    }

    /// <summary>Most edges are harmless whether or not they are allowed, and cost more than their two radii.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckRow(int vertex, CostRow row)
    {
        long radius = duals.Radius(vertex);
        for (int edge = 0; edge < row.Costs.Length; edge++)
        {
            double cost = row.Costs[edge], magnitude = costs.ScaledMagnitude(cost);
            int partner = row.Partner(edge);
            if (magnitude <= costs.MostOrdinary && (!areWhole || IsWhole(cost)))
            {
                long floored = costs.Floored(cost, magnitude);
                if (radius + duals.Radius(partner) <= floored || duals.Between(vertex, partner) <= floored)
                    continue;
            }
            // This huge magnitude has been seen before, so only the slack is in doubt.
            else if (Math.Abs(cost) == leastHuge && costs.Huge is long huge
                && radius + duals.Radius(partner) <= (costs.IsGain(cost) ? -2 : 2) * huge)
                continue;
            if (!double.IsInfinity(cost))
                CheckEdge(Math.Min(vertex, partner), Math.Max(vertex, partner), cost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckEdge(int a, int b, double cost)
    {
        if (double.IsNaN(cost))
            throw GraphBook.NotANumber(a, b);
        if (!book.Allows(a, b, cost))
            return;
        areWhole &= IsWhole(cost);
        if (costs.IsHuge(cost))
            (leastHuge, greatestHuge) = (Math.Min(leastHuge, Math.Abs(cost)), Math.Max(greatestHuge, Math.Abs(cost)));
        else if (costs.ScaledMagnitude(cost) > costs.MostOrdinary && (costs.Huge is not null || costs.IsGain(cost)))
            throw Misfit(a, b);
        if (duals.Between(a, b) > costs.Of(cost))
            throw new RejectedException($"The duals are not feasible: rows {a + 1} and {b + 1} pair better than they allow.");
    }

    private RejectedException Misfit(int a, int b) => costs.Huge is null
        ? GraphProof.TooFine(a, b)
        : new($"The certificate's huge cost does not outweigh the others: rows {a + 1} and {b + 1} come too near it.");
}
