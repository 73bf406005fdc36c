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

    /// <summary>Room for the four rows' norms, reaches and values side by side, which keeps them in the nearest cache.</summary>
    public float* Packed;

    /// <summary>The block's values and norms, and each of its points' own reach.</summary>
    public float* Values, Norms, Reaches;
    public int Dimensions, Width;

    /// <summary>No pair is wanted beyond this.</summary>
    public float MostReach;

    /// <summary>For each of the four rows: lower bounds on the squares of the pairs in reach.</summary>
    public float* Squares;

    /// <summary>For each of the four rows: a bit for each of those pairs. The kernel only sets bits.</summary>
    public uint* Hits;

    /// <summary>Returns whether any pair may be within the sum of its reaches.</summary>
    public readonly bool Run(int* rows)
    {
        nint a = rows[0], b = rows[1], c = rows[2], d = rows[3], stride = Stride;
        Pack(Packed, RowNorms);
        Pack(Packed + Rows, RowReaches);
        for (float* from = RowValues, to = Packed + 2 * Rows, end = to + Dimensions * Rows; to < end; to += Rows, from += stride)
            Pack(to, from);
        return Vector512.IsHardwareAccelerated ? Run<Lanes512, Vector512<float>>()
            : Vector256.IsHardwareAccelerated ? Run<Lanes256, Vector256<float>>()
            : Run<Lanes128, Vector128<float>>();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Pack(float* to, float* from) => Vector128.Create(from[a], from[b], from[c], from[d]).Store(to);
    }

    /// <summary>
    /// Precompiled code would call the members of the lanes instead of inlining them, so this is left to the JIT.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private readonly bool Run<T, TVector>()
        where T : ILanes<TVector>
    {
        float* packed = Packed, end = packed + (Dimensions + 2) * Rows;
        bool any = false;
        for (nint at = 0; at < Width; at += 2 * T.Count)
        {
            TVector low = T.Load(Norms + at), high = T.Load(Norms + at + T.Count);
            TVector a0 = T.Add(T.All(packed[0]), low), a1 = T.Add(T.All(packed[0]), high);
            TVector b0 = T.Add(T.All(packed[1]), low), b1 = T.Add(T.All(packed[1]), high);
            TVector c0 = T.Add(T.All(packed[2]), low), c1 = T.Add(T.All(packed[2]), high);
            TVector d0 = T.Add(T.All(packed[3]), low), d1 = T.Add(T.All(packed[3]), high);
            float* values = Values + (at & -FloatBlocks.Panel) * Dimensions + (at & FloatBlocks.Panel - 1);
            for (float* row = packed + 2 * Rows; row < end; values += FloatBlocks.Panel, row += Rows)
            {
                low = T.Load(values);
                high = T.Load(values + T.Count);
                TVector value = T.All(row[0]);
                a0 = T.MultiplyAdd(value, low, a0);
                a1 = T.MultiplyAdd(value, high, a1);
                value = T.All(row[1]);
                b0 = T.MultiplyAdd(value, low, b0);
                b1 = T.MultiplyAdd(value, high, b1);
                value = T.All(row[2]);
                c0 = T.MultiplyAdd(value, low, c0);
                c1 = T.MultiplyAdd(value, high, c1);
                value = T.All(row[3]);
                d0 = T.MultiplyAdd(value, low, d0);
                d1 = T.MultiplyAdd(value, high, d1);
            }
            low = T.Load(Reaches + at);
            high = T.Load(Reaches + at + T.Count);
            any |= Record<T, TVector>(a0, a1, low, high, packed, at, 0) | Record<T, TVector>(b0, b1, low, high, packed, at, 1)
                | Record<T, TVector>(c0, c1, low, high, packed, at, 2) | Record<T, TVector>(d0, d1, low, high, packed, at, 3);
        }
        return any;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Record<T, TVector>(
        TVector low, TVector high, TVector lowReaches, TVector highReaches, float* packed, nint at, int row)
        where T : ILanes<TVector>
    {
        TVector own = T.All(packed[Rows + row]), most = T.All(MostReach);
        TVector lowExcess =
            T.Excess(low, T.Add(lowReaches, own), most), highExcess = T.Excess(high, T.Add(highReaches, own), most);
        if (T.Signs(T.Either(lowExcess, highExcess)) == 0)
            return false;
        nint place = row * Width + at;
        T.Store(low, Squares + place);
        T.Store(high, Squares + place + T.Count);
        Hits[place >>> 5] |= (T.Signs(lowExcess) | T.Signs(highExcess) << T.Count) << (int)at;
        return true;
    }
}
