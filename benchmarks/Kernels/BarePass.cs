using System.Diagnostics;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Kernels;

/// <summary>
/// <see cref="FloatKernel"/> over each unordered pair of blocks once, with no pair in reach: the yardstick in many dimensions.
/// </summary>
internal static unsafe class BarePass
{
    private const int Runs = 5;

    public static double MedianSeconds(int count, int dimensions, int threads)
    {
        using var arena = new Arena();
        var workers = new Workers(threads, CancellationToken.None);
        var random = new Random(1);
        var points = new PointColumns(count, dimensions, arena);
        for (int axis = 0; axis < dimensions; axis++)
        {
            for (int point = 0; point < count; point++)
                points.Column(axis)[point] = random.NextDouble();
        }
        var tree = new KdTree(points, arena.Allocate<int>(count), arena, workers);
        var blocks = new FloatBlocks(tree, 1L << 40, arena, workers);
        return Enumerable.Range(0, Runs).Select(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            workers.For(1 << blocks.Level, job => MeetLaterBlocks(blocks, (1 << blocks.Level) + job));
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }).Order().ElementAt(Runs / 2);
    }

    private static void MeetLaterBlocks(FloatBlocks blocks, int own)
    {
        using var arena = new Arena();
        (int begin, int end) = blocks.Tree.Run(own);
        int stride = blocks.Width + 16;
        var rows = new PointColumns(end - begin, blocks.Dimensions, arena);
        for (int row = 0; row < rows.Count; row++)
            rows.CopyPoint(row, blocks.Tree.Points, begin + row);
        int* order = arena.Allocate<int>(stride);
        float* zeros = arena.Allocate<float>(stride), gaps = arena.Allocate<float>(stride);
        for (int at = 0; at < stride; at++)
            (order[at], zeros[at]) = (Math.Min(at, rows.Count - 1), 0);
        var kernel = new FloatKernel
        {
            RowValues = arena.Allocate<float>((long)stride * blocks.Dimensions),
            RowNorms = arena.Allocate<float>(stride),
            RowReaches = zeros,
            Reaches = zeros,
            Stride = stride,
            Packed = arena.Allocate<float>((blocks.Dimensions + 2L) * FloatKernel.Rows),
            Dimensions = blocks.Dimensions,
            Width = (rows.Count + FloatBlocks.Panel - 1) / FloatBlocks.Panel * FloatBlocks.Panel,
            Squares = arena.Allocate<float>(FloatKernel.Rows * blocks.Width),
            Hits = arena.Allocate<uint>(FloatKernel.Rows * blocks.Width / FloatBlocks.Panel),
        };
        for (int block = own; block < 2 << blocks.Level; block++)
        {
            blocks.Centre(block, rows, rows.Count, kernel.RowValues, stride, kernel.RowNorms, gaps);
            kernel.Values = blocks.Values(block);
            kernel.Norms = blocks.Norms(block);
            for (int first = 0; first < rows.Count; first += FloatKernel.Rows)
                kernel.Run(order + first);
        }
    }
}
