using System.Runtime.Intrinsics;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers.Tests;

public unsafe class GeometryKernelTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(11)]
    public void Vector_kernels_equal_the_scalar_ones_bit_for_bit(int dimensions)
    {
        using var arena = new Arena();
        KdTree tree = RandomTree(200, dimensions, arena);
        for (int point = 0; point < 200; point++)
        {
            for (int first = 0; first + PointColumns.Lanes <= 200; first += 3)
            {
                Vector256<double> distances = tree.Points.SquaredDistances(point, first),
                    gaps = tree.SquaredGapsToPoints(1 + point % 31, first);
                for (int lane = 0; lane < PointColumns.Lanes; lane++)
                {
                    Assert.Equal(tree.Points.SquaredDistance(point, first + lane), distances[lane]);
                    Assert.Equal(tree.SquaredGapToPoint(1 + point % 31, first + lane), gaps[lane]);
                }
            }
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void Nearest_neighbours_are_those_of_a_full_sort(int dimensions)
    {
        using var arena = new Arena();
        KdTree tree = RandomTree(500, dimensions, arena);
        var search = new NearestNeighbours(tree, 5, arena);
        int* found = arena.Allocate<int>(5);
        for (int leaf = 1 << tree.Depth; leaf < 2 << tree.Depth; leaf++)
        {
            int point = tree.Run(leaf).Begin;
            search.Find(leaf, point, found);
            Assert.Equal(
                Enumerable.Range(0, 500).OrderBy(other => tree.Points.SquaredDistance(point, other)).Skip(1).Take(5),
                new Span<int>(found, 5).ToArray());
        }
    }

    [Fact]
    public void The_triangulation_is_planar_and_holds_every_edge_with_an_empty_diametral_circle()
    {
        const int Count = 200;
        using var arena = new Arena();
        var random = new Random(4);
        PlanePoint* points = arena.Allocate<PlanePoint>(Count + 3);
        for (int at = 0; at < Count; at++)
            points[at] = new PlanePoint(random.NextDouble(), random.NextDouble());
        (int, int)* pairs = arena.Allocate<(int, int)>(3 * Count + 4);

        int edgeCount = new Triangulation(points, Count, arena, CancellationToken.None).ListEdges(pairs);

        HashSet<(int, int)> edges = [.. new Span<(int, int)>(pairs, edgeCount)];
        Assert.Equal(edgeCount, edges.Count);
        Assert.InRange(edgeCount, 2 * Count, 3 * Count - 6);
        for (int b = 0; b < Count; b++)
        {
            for (int a = 0; a < b; a++)
            {
                bool isEmpty = Enumerable.Range(0, Count).All(c =>
                    (points[a] - points[c]).SquaredLength + (points[b] - points[c]).SquaredLength
                    >= (points[a] - points[b]).SquaredLength);
                Assert.True(!isEmpty || edges.Contains((a, b)));
            }
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(int.MaxValue)]
    public void Selection_splits_at_the_cut_and_keeps_the_tags(int distinctKeys)
    {
        var random = new Random(6);
        foreach (int count in new[] { 1, 2, 17, 5000 })
        {
            double[] original = [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(distinctKeys))],
                keys = [.. original];
            int[] tags = [.. Enumerable.Range(0, count)];
            int cut = random.Next(count);
            fixed (double* keysStart = keys)
            fixed (int* tagsStart = tags)
                Selection.Split(keysStart, tagsStart, count, cut);

            Assert.Equal(original.Order().Take(cut), keys.Take(cut).Order());
            Assert.Equal(keys, tags.Select(tag => original[tag]));
        }
    }

    private static KdTree RandomTree(int count, int dimensions, Arena arena)
    {
        var random = new Random(dimensions);
        var columns = new PointColumns(count, dimensions, arena);
        for (int at = 0; at < count * dimensions; at++)
            columns.Column(at / count)[at % count] = random.NextDouble() * 1e9;
        return new KdTree(columns, arena.Allocate<int>(count), arena, new Workers(1, CancellationToken.None));
    }
}
