using System.Numerics;
using System.Runtime.CompilerServices;
using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Graphs;

/// <summary>
/// In a matrix the cheapest edges may all lead to a few hubs. The radii of a solved sample show which edges will matter.
/// A poor guess costs time, and changes no result but a choice among ties.
/// </summary>
internal static unsafe class RadiusGuess
{
    private const int SampleOneIn = 4, LeastSampledSide = 64, Pivots = 8;

    /// <summary>Writes a radius for each vertex, at most the ceiling, which is not negative.</summary>
    public static void Write(CostGraph graph, CostScale scale, long ceiling, long* radii, Workers workers)
    {
        Piece all = new(0, graph.VertexCount), rows = new(0, graph.FirstSideCount), columns = new(rows.End, all.End);
        (Piece smaller, Piece larger) = rows.Size <= columns.Size ? (rows, columns) : (columns, rows);
        bool hasSides = rows.Size > 0;
        new Span<long>(radii, all.Size).Clear();
        if (!graph.IsDense || (hasSides ? smaller : all).Size < LeastSampledSide)
            return;

        int[] sampled = hasSides ? [.. Sample(graph, rows, columns), .. Sample(graph, columns, rows)] : Sample(graph, all, all);
        var known = new double[all.Size + Vector<double>.Count];
        Array.Fill(known, double.NegativeInfinity);
        using (var arena = new Arena())
        {
            CostGraph sample = Subgraphs.Among(graph, sampled, (_, _, _) => true, workers);
            var run = new GraphRun(sample, scale, ceiling, ceiling, arena, workers);
            run.SolvePriced(int.MaxValue, null);
            for (int at = 0; at < sampled.Length; at++)
                known[sampled[at]] = 0.5 * (run.State.Radius(at) + scale.Shift);
        }
        foreach (Piece side in hasSides ? [smaller, larger] : (Piece[])[all])
        {
            Room[] rooms = RowPass.Run(graph, workers, () => new Room(known, scale, side, hasSides));
            for (int vertex = side.Begin; vertex < side.End; vertex++)
            {
                double room = double.PositiveInfinity;
                foreach (Room thread in rooms)
                    room = Math.Min(room, thread.Least[vertex]);
                radii[vertex] = (long)Math.Clamp(2 * room - scale.Shift, -ceiling, ceiling);
                known[vertex] = 0.5 * (radii[vertex] + scale.Shift);
            }
        }
    }

    /// <summary>
    /// Every few of the vertices in the order of their costs to some others, which spreads them better than chance.
    /// </summary>
    private static int[] Sample(CostGraph graph, Piece vertices, Piece others)
    {
        int[] order = [.. Enumerable.Range(vertices.Begin, vertices.Size)];
        var keys = new double[order.Length];
        for (int at = 0; at < order.Length; at++)
        {
            for (int pivot = 0; pivot < Pivots; pivot++)
                keys[at] += (graph.Cost(order[at], others.Part(pivot, Pivots).Begin) ?? 0) / Pivots;
        }
        Array.Sort(keys, order);
        int[] sample = [.. order.Where((_, at) => at % SampleOneIn == SampleOneIn / 2)];
        Array.Sort(sample);
        return sample;
    }

    /// <summary>The greatest radius that the known ones leave for each of the wanted vertices, in scaled costs.</summary>
    private sealed class Room : IRowVisitor
    {
        private readonly double[] known;
        private readonly double factor;
        private readonly Piece wanted;
        private readonly bool hasSides;

        public Room(double[] known, CostScale scale, Piece wanted, bool hasSides)
        {
            (this.known, factor, this.wanted, this.hasSides) = (known, scale.Factor, wanted, hasSides);
            Least = new double[known.Length];
            Array.Fill(Least, double.PositiveInfinity);
        }

        public double[] Least { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Visit(int vertex, CostRow row)
        {
            if (hasSides && !wanted.Holds(vertex) && double.IsInfinity(known[vertex]))
                return;
            Span<double> tail = stackalloc double[Vector<double>.Count];
            Vector<double> infinity = new(double.PositiveInfinity), widest = new(CostScale.Widest), own = new(known[vertex]);
            Vector<double> least = infinity;
            for (int at = 0; at < row.Costs.Length; at += tail.Length)
            {
                var other = (nuint)(row.FirstPartner + at);
                Vector<double> cost = RowPass.Load(row.Costs, at, tail);
                cost = Vector.ConditionalSelect(
                    Vector.LessThan(Vector.Abs(cost), infinity), Vector.MaxNative(cost * factor, -widest), infinity);
                least = Vector.MinNative(least, cost - Vector.LoadUnsafe(in known[0], other));
                Vector.MinNative(Vector.LoadUnsafe(in Least[0], other), cost - own).StoreUnsafe(ref Least[0], other);
            }
            for (int lane = 0; lane < tail.Length; lane++)
                Least[vertex] = Math.Min(Least[vertex], least[lane]);
        }
    }
}
