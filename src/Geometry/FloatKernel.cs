using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EuclideanMatching.Geometry;

/// <summary>Four points against one of the <see cref="FloatBlocks"/>, at the speed of a matrix product.</summary>
internal unsafe struct FloatKernel
{
    public const int Rows = 4;

    /// <summary>The points' values, norms and reaches, as <see cref="FloatBlocks.Centre"/> lays them out.</summary>
    public float* RowValues, RowNorms, RowReaches;
    public nint Stride;

    /// <summary>The block's values and norms, and each of its points' own reach.</summary>
    public float* Values, Norms, Reaches;
    public int Dimensions, Width;

    /// <summary>No pair is wanted beyond this.</summary>
    public float MostReach;

    /// <summary>
    /// For each of the four rows: bits, only ever set, for the pairs in reach, and lower bounds on their squares.
    /// </summary>
    public float* Squares;
    public uint* Hits;

    /// <summary>Returns whether any pair may be within the sum of its reaches.</summary>
    public readonly bool Run(int* rows) =>
        Vector512.IsHardwareAccelerated ? Run<Lanes512, Vector512<float>>(rows)
        : Vector256.IsHardwareAccelerated ? Run<Lanes256, Vector256<float>>(rows)
        : Run<Lanes128, Vector128<float>>(rows);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly bool Run<T, TVector>(int* rows)
        where T : ILanes<TVector>
    {
        nint a = rows[0], b = rows[1], c = rows[2], d = rows[3], stride = Stride;
        bool any = false;
        for (nint at = 0; at < Width; at += 2 * T.Count)
        {
            TVector low = T.Load(Norms + at), high = T.Load(Norms + at + T.Count);
            TVector a0 = T.Add(T.All(RowNorms[a]), low), a1 = T.Add(T.All(RowNorms[a]), high);
            TVector b0 = T.Add(T.All(RowNorms[b]), low), b1 = T.Add(T.All(RowNorms[b]), high);
            TVector c0 = T.Add(T.All(RowNorms[c]), low), c1 = T.Add(T.All(RowNorms[c]), high);
            TVector d0 = T.Add(T.All(RowNorms[d]), low), d1 = T.Add(T.All(RowNorms[d]), high);
            float* row = RowValues, values = Values + (at & -FloatBlocks.Panel) * Dimensions + (at & FloatBlocks.Panel - 1);
            for (float* end = values + Dimensions * FloatBlocks.Panel; values < end; values += FloatBlocks.Panel, row += stride)
            {
                low = T.Load(values);
                high = T.Load(values + T.Count);
                TVector value = T.All(row[a]);
                a0 = T.MultiplyAdd(value, low, a0);
                a1 = T.MultiplyAdd(value, high, a1);
                value = T.All(row[b]);
                b0 = T.MultiplyAdd(value, low, b0);
                b1 = T.MultiplyAdd(value, high, b1);
                value = T.All(row[c]);
                c0 = T.MultiplyAdd(value, low, c0);
                c1 = T.MultiplyAdd(value, high, c1);
                value = T.All(row[d]);
                d0 = T.MultiplyAdd(value, low, d0);
                d1 = T.MultiplyAdd(value, high, d1);
            }
            TVector signs = T.Either(
                T.Either(Excess<T, TVector>(a0, a1, at, a), Excess<T, TVector>(b0, b1, at, b)),
                T.Either(Excess<T, TVector>(c0, c1, at, c), Excess<T, TVector>(d0, d1, at, d)));
            if (T.Signs(signs) == 0)
                continue;
            any = true;
            Record<T, TVector>(a0, a1, at, a, 0);
            Record<T, TVector>(b0, b1, at, b, 1);
            Record<T, TVector>(c0, c1, at, c, 2);
            Record<T, TVector>(d0, d1, at, d, 3);
        }
        return any;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TVector Excess<T, TVector>(TVector squares, nint at, nint row)
        where T : ILanes<TVector> => T.Excess(squares, T.Add(T.Load(Reaches + at), T.All(RowReaches[row])), T.All(MostReach));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TVector Excess<T, TVector>(TVector low, TVector high, nint at, nint row)
        where T : ILanes<TVector> => T.Either(Excess<T, TVector>(low, at, row), Excess<T, TVector>(high, at + T.Count, row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Record<T, TVector>(TVector low, TVector high, nint at, nint row, int slot)
        where T : ILanes<TVector>
    {
        nint place = slot * Width + at;
        T.Store(low, Squares + place);
        T.Store(high, Squares + place + T.Count);
        uint bits = T.Signs(Excess<T, TVector>(low, at, row)) | T.Signs(Excess<T, TVector>(high, at + T.Count, row)) << T.Count;
        Hits[place >>> 5] |= bits << (int)at;
    }
}
