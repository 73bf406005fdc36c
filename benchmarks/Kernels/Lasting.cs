using EuclideanMatching.Geometry;

namespace EuclideanMatching.Kernels;

/// <summary>Memory for the benchmarks' inputs, kept until the process ends.</summary>
internal static class Lasting
{
    public static Arena Arena { get; } = new();
}
