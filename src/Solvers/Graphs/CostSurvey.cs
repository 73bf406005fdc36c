using System.Numerics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Graphs;

/// <summary>What one pass shows of a graph's costs, after multiplying them by a sign.</summary>
/// <param name="Edges">How many there are. With none, the other figures are 0.</param>
/// <param name="Least">The least cost.</param>
/// <param name="Greatest">The greatest cost.</param>
/// <param name="SecondMagnitude">The greatest magnitude below <see cref="Magnitude"/>, or 0.</param>
/// <param name="LeastFraction">The least magnitude of a cost that is not whole, or infinity.</param>
internal readonly record struct CostSurvey(long Edges, double Least, double Greatest, double SecondMagnitude, double LeastFraction)
{
    public double Magnitude => Math.Max(Math.Abs(Least), Math.Abs(Greatest));

    public bool AreIntegers => double.IsInfinity(LeastFraction);

    public static CostSurvey Of(CostGraph graph, int sign, Workers workers)
    {
        Tally[] tallies = RowPass.Run(graph, workers, () => new Tally());
        long edges = tallies.Sum(tally => tally.Edges);
        if (edges == 0)
            return new CostSurvey(0, 0, 0, 0, double.PositiveInfinity);
        double least = Lanes(tally => tally.Least).Min(), greatest = Lanes(tally => tally.Greatest).Max();
        double magnitude = Math.Max(-least, greatest);
        double second = Lanes(tally => tally.First).Concat(Lanes(tally => tally.Second)).Where(size => size < magnitude).Append(0).Max();
        return new CostSurvey(edges, sign > 0 ? least : -greatest, sign > 0 ? greatest : -least, second, Lanes(tally => tally.Fraction).Min());

        IEnumerable<double> Lanes(Func<Tally, Vector<double>> pick) =>
            tallies.SelectMany(tally => Enumerable.Range(0, Vector<double>.Count).Select(lane => pick(tally)[lane]));
    }

    private sealed class Tally : IRowVisitor
    {
        public Vector<double> Least = Vector<double>.One * double.PositiveInfinity, Greatest = Vector<double>.One * double.NegativeInfinity;
        public Vector<double> First, Second, Fraction = Vector<double>.One * double.PositiveInfinity;
        public long Edges;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Visit(int vertex, CostRow row)
        {
            Span<double> tail = stackalloc double[Vector<double>.Count];
            Vector<double> infinity = new(double.PositiveInfinity);
            (Vector<double> least, Vector<double> greatest, Vector<double> fraction) = (Least, Greatest, Fraction);
            (Vector<double> first, Vector<double> second) = (First, Second);
            Vector<long> edges = default, numbers = Vector<long>.AllBitsSet;
            for (int at = 0; at < row.Costs.Length; at += tail.Length)
            {
                Vector<double> costs = RowPass.Load(row.Costs, at, tail), size = Vector.Abs(costs);
                Vector<long> isEdge = Vector.LessThan(size, infinity);
                numbers &= Vector.Equals(costs, costs);
                edges -= isEdge;
                least = Vector.MinNative(least, Vector.ConditionalSelect(isEdge, costs, infinity));
                greatest = Vector.MaxNative(greatest, Vector.ConditionalSelect(isEdge, costs, -infinity));
                fraction = Vector.MinNative(fraction, Vector.ConditionalSelect(Vector.Equals(Vector.Floor(size), size), infinity, size));
                size &= Vector.AsVectorDouble(isEdge);
                second = Vector.MaxNative(second, Vector.AndNot(Vector.MinNative(first, size), Vector.AsVectorDouble(Vector.Equals(first, size))));
                first = Vector.MaxNative(first, size);
            }
            if (numbers != Vector<long>.AllBitsSet)
                throw new InvalidInputException($"The cost of vertices {vertex} and {row.Partner(row.Costs.IndexOf(double.NaN))} is NaN.");
            (Least, Greatest, Fraction, First, Second) = (least, greatest, fraction, first, second);
            Edges += Vector.Sum(edges);
        }
    }
}
