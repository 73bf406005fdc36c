using System.Runtime.Intrinsics;
using BenchmarkDotNet.Attributes;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Kernels;

/// <summary>Squared distances from one point to all, in time per distance.</summary>
public unsafe class DistanceKernels
{
    private const int Count = 1024;

    private PointColumns points;

    [Params(2, 8)]
    public int Dimensions { get; set; }

    [GlobalSetup]
    public void MakePoints()
    {
        var random = new Random(1);
        points = new PointColumns(Count, Dimensions, Lasting.Arena);
        for (int at = 0; at < Count * Dimensions; at++)
            points.Column(at / Count)[at % Count] = random.NextDouble();
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public double Scalar()
    {
        double sum = 0;
        for (int other = 0; other < Count; other++)
            sum += points.SquaredDistance(0, other);
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Vector()
    {
        Vector256<double> sum = Vector256<double>.Zero;
        for (int first = 0; first < Count; first += PointColumns.Lanes)
            sum += points.SquaredDistances(0, first);
        return Vector256.Sum(sum);
    }
}
