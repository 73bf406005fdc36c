using System.Numerics;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers;

/// <summary>
/// Fills the <see cref="NearestLists"/> of some points under one node, its rows. Floats leave out only points that are surely
/// farther than a list's last, so the lists are exact, ties included.
/// </summary>
internal sealed unsafe class NearestSieve
{
    /// <summary>Beyond every distance among the floats, and its square is still a float.</summary>
    private const float AnyReach = 1e18f;

    /// <summary>These cover the rounding of a reach and of its square, and underflow.</summary>
    private const double Wider = 1 + 1e-6, Dust = 1e-14;

    private readonly NearestLists lists;
    private readonly FloatBlocks blocks;
    private readonly KdTree tree;
    private readonly PointColumns rowPoints;
    private readonly int own;
    private readonly int* points, meeting;
    private readonly float* gaps;
    private readonly CancellationToken cancellationToken;
    private FloatKernel kernel;
    private double greatestReach = AnyReach;

    public NearestSieve(
        NearestLists lists, FloatBlocks blocks, int own, List<int> rows, Arena arena, CancellationToken cancellationToken)
    {
        (this.lists, this.blocks, tree, this.own, this.cancellationToken) = (lists, blocks, blocks.Tree, own, cancellationToken);
        int width = blocks.Width, stride = rows.Count + 16;
        rowPoints = new PointColumns(rows.Count, blocks.Dimensions, arena);
        points = arena.Allocate<int>(stride);
        meeting = arena.Allocate<int>(stride);
        gaps = arena.Allocate<float>(stride);
        kernel = new FloatKernel
        {
            RowValues = arena.Allocate<float>((long)stride * blocks.Dimensions),
            RowNorms = arena.Allocate<float>(stride),
            RowReaches = arena.Allocate<float>(stride),
            Stride = stride,
            Packed = arena.Allocate<float>((blocks.Dimensions + 2L) * FloatKernel.Rows),
            Reaches = arena.Allocate<float>(width),
            Dimensions = blocks.Dimensions,
            Width = width,
            MostReach = AnyReach,
            Squares = arena.Allocate<float>(FloatKernel.Rows * width),
            Hits = arena.Allocate<uint>(FloatKernel.Rows * width / FloatBlocks.Panel),
        };
        new Span<float>(kernel.Reaches, width).Clear();
        ClearHits();
        for (int row = 0; row < rows.Count; row++)
        {
            rowPoints.CopyPoint(row, tree.Points, rows[row]);
            points[row] = tree.Labels[rows[row]];
            kernel.RowReaches[row] = AnyReach;
        }
    }

    public void Visit(int node)
    {
        if (Math.Sqrt(tree.SquaredGap(own, node)) * blocks.Unit > greatestReach)
            return;
        if (KdTree.LevelOf(node) == blocks.Level)
        {
            Meet(node);
            return;
        }
        int nearer = 2 * node + (tree.SquaredOffset(own, 2 * node + 1) < tree.SquaredOffset(own, 2 * node) ? 1 : 0);
        Visit(nearer);
        Visit(nearer ^ 1);
    }

    private void Meet(int block)
    {
        cancellationToken.ThrowIfCancellationRequested();
        blocks.Centre(block, rowPoints, rowPoints.Count, kernel.RowValues, (int)kernel.Stride, kernel.RowNorms, gaps);
        (int begin, int end) = tree.Run(block);
        kernel.Values = blocks.Values(block);
        kernel.Norms = blocks.Norms(block);
        kernel.Width = (end - begin + FloatBlocks.Panel - 1) / FloatBlocks.Panel * FloatBlocks.Panel;
        int count = 0;
        float greatest = 0;
        for (int row = 0; row < rowPoints.Count; row++)
        {
            float reach = kernel.RowReaches[row];
            greatest = float.MaxNative(greatest, reach);
            meeting[count] = row;
            count += gaps[row] > reach * reach ? 0 : 1;
        }
        greatestReach = greatest;
        new Span<int>(meeting + count, FloatKernel.Rows).Fill(meeting[0]);
        for (int first = 0; first < count; first += FloatKernel.Rows)
        {
            if (!kernel.Run(meeting + first))
                continue;
            for (int slot = 0; slot < Math.Min(FloatKernel.Rows, count - first); slot++)
                OfferHits(meeting[first + slot], slot, begin);
            ClearHits();
        }
    }

    private void OfferHits(int row, int slot, int begin)
    {
        int panels = kernel.Width / FloatBlocks.Panel;
        ref float reach = ref kernel.RowReaches[row];
        for (int panel = 0; panel < panels; panel++)
        {
            for (uint bits = kernel.Hits[slot * panels + panel]; bits != 0; bits &= bits - 1)
            {
                int at = panel * FloatBlocks.Panel + BitOperations.TrailingZeroCount(bits);
                if (kernel.Squares[slot * kernel.Width + at] > reach * reach)
                    continue;
                lists.Offer(points[row], tree.Labels[begin + at]);
                reach = (float)Math.Min(lists.ListOf(points[row])[^1].Distance * blocks.Unit * Wider + Dust, AnyReach);
            }
        }
    }

    private void ClearHits() => new Span<uint>(kernel.Hits, FloatKernel.Rows * kernel.Width / FloatBlocks.Panel).Clear();
}
