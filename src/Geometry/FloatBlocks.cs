using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EuclideanMatching.Geometry;

/// <summary>
/// The points of a k-d tree as floats, in blocks that are its nodes of one level. ‖a‖² + ‖b‖² − 2a·b cancels badly far from the
/// origin, so each block is measured from its own centre.
/// </summary>
internal sealed unsafe class FloatBlocks
{
    /// <summary>Blocks are padded to whole panels, which any kernel can take in whole vectors.</summary>
    public const int Panel = 32;

    private readonly float* values, norms;

    /// <param name="tree">The points.</param>
    /// <param name="unit">A power of two that brings the extent to about 2^40, so that no square leaves a float's range.</param>
    /// <param name="arena">Holds the blocks.</param>
    /// <param name="workers">The threads to use.</param>
    public FloatBlocks(KdTree tree, double unit, Arena arena, Workers workers)
    {
        (Tree, Unit, Dimensions) = (tree, unit, tree.Points.Dimensions);
        // Smaller blocks are passed over more often, which in many dimensions no block is.
        Level = tree.LevelOfNodesUpTo(Dimensions <= 16 ? 128 : 256);
        Width = ((tree.Points.Count >> Level) + Panel) / Panel * Panel;
        Shrink = 1 - (4f * Dimensions + 32) / (1 << 24);
        values = arena.Allocate<float>(((long)Width * Dimensions) << Level);
        norms = arena.Allocate<float>((long)Width << Level);
        workers.For(1 << Level, block => Fill((1 << Level) + block));
    }

    public KdTree Tree { get; }

    public double Unit { get; }

    public int Dimensions { get; }

    public int Level { get; }

    /// <summary>The room of each block, in points.</summary>
    public int Width { get; }

    /// <summary>
    /// Rounding the coordinates, the norms and the d steps of the product errs by less than (4d + 32) · 2^-24 of the two norms
    /// together. Norms are multiplied by this, so that a computed square is never above the true one.
    /// </summary>
    public float Shrink { get; }

    /// <summary>The block's panels, each with <see cref="Panel"/> points' values on one axis after another, times −2.</summary>
    public float* Values(int block) => values + (long)(block - (1 << Level)) * Width * Dimensions;

    /// <summary>Shrunk squared norms. Those of the padding are infinite.</summary>
    public float* Norms(int block) => norms + (long)(block - (1 << Level)) * Width;

    /// <summary>
    /// Measures some points from a block's centre: their values, axis after axis at a stride; their shrunk squared norms;
    /// and lower bounds on their squared gaps to its box. It may write up to 7 values too many.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Centre(int block, in PointColumns points, int count, float* rows, int stride, float* rowNorms, float* gaps)
    {
        double* low = Tree.Box(block), high = low + Dimensions;
        var unit = Vector256.Create(Unit);
        for (int at = 0; at < count; at += 8)
        {
            Vector256.Create(-1e-30f).Store(rowNorms + at);
            Vector256<float>.Zero.Store(gaps + at);
        }
        for (int axis = 0; axis < Dimensions; axis++, rows += stride)
        {
            double* column = points.Column(axis);
            double middle = Middle(block, axis);
            var centre = Vector256.Create(middle);
            var half = Vector256.Create((float)(Math.Max(high[axis] - middle, middle - low[axis]) * Unit * (1 + 1e-6)));
            for (int at = 0; at < count; at += 8)
            {
                Vector256<float> value = Vector256.Narrow(
                    (Vector256.Load(column + at) - centre) * unit, (Vector256.Load(column + at + 4) - centre) * unit);
                Vector256<float> gap = Vector256.MaxNative(Vector256.Abs(value) - half, Vector256<float>.Zero);
                value.Store(rows + at);
                Vector256.MultiplyAddEstimate(value, value, Vector256.Load(rowNorms + at)).Store(rowNorms + at);
                Vector256.MultiplyAddEstimate(gap, gap, Vector256.Load(gaps + at)).Store(gaps + at);
            }
        }
        for (int at = 0; at < count; at += 8)
        {
            Vector256<float> norm = Vector256.Load(rowNorms + at);
            (norm * Shrink).Store(rowNorms + at);
            (Vector256.Load(gaps + at) - norm * (1 - Shrink) - Vector256.Create(1e-30f)).Store(gaps + at);
        }
    }

    private double Middle(int block, int axis) => Tree.Box(block)[axis] / 2 + Tree.Box(block)[Dimensions + axis] / 2;

    private void Fill(int block)
    {
        (int begin, int end) = Tree.Run(block);
        float* panels = Values(block), squares = Norms(block);
        new Span<float>(squares, Width).Clear();
        for (int axis = 0; axis < Dimensions; axis++)
        {
            double* column = Tree.Points.Column(axis) + begin;
            double middle = Middle(block, axis);
            for (int at = 0; at < Width; at++)
            {
                float value = at < end - begin ? (float)((column[at] - middle) * Unit) : 0;
                panels[((long)(at / Panel) * Dimensions + axis) * Panel + at % Panel] = -2 * value;
                squares[at] += value * value;
            }
        }
        for (int at = 0; at < Width; at++)
            squares[at] = at < end - begin ? squares[at] * Shrink : float.PositiveInfinity;
    }
}
