using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EuclideanMatching.Geometry;

/// <summary>Points stored one axis after another, and the distance kernels that this layout allows.</summary>
internal readonly unsafe struct PointColumns
{
    /// <summary>How many points <see cref="SquaredDistances"/> measures at once.</summary>
    public const int Lanes = 4;

    private readonly double* values;
    private readonly nint stride;

    /// <summary>Makes room; the caller fills the columns.</summary>
    public PointColumns(int count, int dimensions, Arena arena)
    {
        Count = count;
        Dimensions = dimensions;
        stride = count + Lanes;
        values = arena.Allocate<double>((long)stride * dimensions);
        for (int axis = 0; axis < dimensions; axis++)
            Vector256<double>.Zero.Store(Column(axis) + count);
    }

    public int Count { get; }

    public int Dimensions { get; }

    public double* Column(int axis) => values + axis * stride;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SquaredDistance(int a, int b)
    {
        double sum = 0;
        double* column = values;
        for (int axis = Dimensions; axis > 0; axis--, column += stride)
        {
            double difference = column[a] - column[b];
            sum += difference * difference;
        }
        return sum;
    }

    /// <summary>
    /// <see cref="SquaredDistance"/> from a point to four in a row, bit for bit: the same steps, with no fused multiply-add.
    /// Lanes past the last point hold numbers that mean nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> SquaredDistances(int point, int first)
    {
        Vector256<double> sum = Vector256<double>.Zero;
        double* column = values;
        for (int axis = Dimensions; axis > 0; axis--, column += stride)
        {
            Vector256<double> difference = Vector256.Create(column[point]) - Vector256.Load(column + first);
            sum += difference * difference;
        }
        return sum;
    }
}
