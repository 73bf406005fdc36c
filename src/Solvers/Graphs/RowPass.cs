using System.Numerics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Graphs;

/// <summary>Gathers something from the rows that one thread reads.</summary>
internal interface IRowVisitor
{
    void Visit(int vertex, CostRow row);
}

/// <summary>One pass over all edges. Threads take rows as they come, so a result must not depend on who saw which.</summary>
internal static class RowPass
{
    private const int CellsPerTurn = 1 << 16, ListedRowsPerTurn = 1 << 9, TurnsPerThread = 4;

    /// <summary>Returns one visitor for each thread.</summary>
    public static T[] Run<T>(CostGraph graph, Workers workers, Func<T> newVisitor)
        where T : IRowVisitor
    {
        int rows = graph.FirstSideCount > 0 ? graph.FirstSideCount : graph.VertexCount, taken = 0;
        int rowsPerTurn = graph.IsDense ? CellsPerTurn / (graph.VertexCount + 1) + 1 : ListedRowsPerTurn;
        var visitors = new T[Math.Clamp(rows / rowsPerTurn / TurnsPerThread, 1, workers.Threads)];
        workers.For(visitors.Length, thread =>
        {
            T visitor = visitors[thread] = newVisitor();
            double[]? room = null;
            for (long first; (first = (Interlocked.Increment(ref taken) - 1L) * rowsPerTurn) < rows;)
            {
                workers.CancellationToken.ThrowIfCancellationRequested();
                for (int vertex = (int)first; vertex < Math.Min(rows, first + rowsPerTurn); vertex++)
                    visitor.Visit(vertex, graph.Row(vertex, ref room));
            }
        });
        return visitors;
    }

    /// <summary>The costs from a place on, with no edge in the lanes past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Load(ReadOnlySpan<double> costs, int at, Span<double> tail)
    {
        if (at + Vector<double>.Count <= costs.Length)
            return Vector.LoadUnsafe(in costs[0], (nuint)at);
        for (int lane = 0; lane < tail.Length; lane++)
            tail[lane] = at + lane < costs.Length ? costs[at + lane] : double.PositiveInfinity;
        return Vector.LoadUnsafe(in tail[0]);
    }
}
