using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EuclideanMatching.Geometry;

/// <summary>Points stored one axis after another, and the distance kernels that this layout allows.</summary>
internal readonly unsafe struct PointColumns
{
    /// <summary>How many points <see cref="SquaredDistances(int, int)"/> measures at once.</summary>
    public const int Lanes = 4;

    private readonly double* values;
    private readonly nint stride;

    /// <summary>Makes room; the caller fills the columns.</summary>
    public PointColumns(int count, int dimensions, Arena arena)
    {
        Count = count;
        Dimensions = dimensions;
        stride = count + 2 * Lanes;
        values = arena.Allocate<double>((long)stride * dimensions);
        for (int axis = 0; axis < dimensions; axis++)
            new Span<double>(Column(axis) + count, 2 * Lanes).Clear();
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

    /// <summary>A copy with one point after another.</summary>
    public double* ToRows(Arena arena, Workers workers)
    {
        const int PointsPerJob = 1 << 10;
        PointColumns self = this;
        double* rows = arena.Allocate<double>((long)Count * Dimensions);
        workers.For((Count + PointsPerJob - 1) / PointsPerJob, job =>
        {
            for (int point = job * PointsPerJob; point < Math.Min(self.Count, (job + 1) * PointsPerJob); point++)
            {
                double* row = rows + (long)point * self.Dimensions;
                for (int axis = 0; axis < self.Dimensions; axis++)
                    row[axis] = self.Column(axis)[point];
            }
        });
        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyPoint(int to, in PointColumns source, int from)
    {
        double* target = values + to, origin = source.values + from;
        for (int axis = Dimensions; axis > 0; axis--, target += stride, origin += source.stride)
            *target = *origin;
    }

    /// <summary>
    /// One bit for each of the first points, at most 64, that is nearer to a point of other columns than its own reach
    /// and that point's together. Up to three bits past the count mean nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Within(in PointColumns source, int point, int count, double* reaches, Vector256<double> reach)
    {
        ulong near = 0;
        double* xs = values, ys = values + stride, origin = source.values + point;
        if (Dimensions == 2)
        {
            Vector256<double> x = Vector256.Create(origin[0]), y = Vector256.Create(origin[source.stride]);
            for (int at = 0; at < count; at += Lanes)
            {
                Vector256<double> dx = x - Vector256.Load(xs + at), dy = y - Vector256.Load(ys + at);
                near |= (ulong)Spans(Vector256.Load(reaches + at) + reach, dx * dx + dy * dy) << at;
            }
            return near;
        }
        for (int at = 0; at < count; at += Lanes)
            near |= (ulong)Spans(Vector256.Load(reaches + at) + reach, SquaredDistances(origin, source.stride, at)) << at;
        return near;
    }

    /// <summary>One bit for each lane whose reach is more than its distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Spans(Vector256<double> reach, Vector256<double> squaredDistance) =>
        Vector256.LessThan(squaredDistance, reach * Vector256.Abs(reach)).ExtractMostSignificantBits();

    /// <summary>
    /// <see cref="SquaredDistance"/> from a point to four in a row, bit for bit: the same steps, with no fused multiply-add.
    /// Lanes past the last point hold numbers that mean nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> SquaredDistances(int point, int first) => SquaredDistances(values + point, stride, first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> SquaredDistances(double* origin, nint originStride, int first)
    {
        Vector256<double> sum = Vector256<double>.Zero;
        double* column = values;
        for (int axis = Dimensions; axis > 0; axis--, column += stride, origin += originStride)
        {
            Vector256<double> difference = Vector256.Create(*origin) - Vector256.Load(column + first);
            sum += difference * difference;
        }
        return sum;
    }
}
