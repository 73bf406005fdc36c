namespace EuclideanMatching.Components.Tests;

internal static class PartitionAssert
{
    public static int[] Sizes(this Partition partition) =>
        [.. Enumerable.Range(0, partition.CellCount).Select(cell => partition[cell].Length)];

    public static void BoxesHoldEveryPoint(Partition partition, PointSet points)
    {
        Assert.Equal(points.Count, partition.Sizes().Sum());
        PointSet flat = points.Flatten();
        double slack = 1e-12 * BoundingBox.Of(flat).LongestSide;
        for (int cell = 0; cell < partition.CellCount; cell++)
        {
            ReadOnlySpan<double> box = partition.Boxes.Span[(2 * flat.Dimensions * cell)..];
            foreach (int point in partition[cell])
            {
                for (int axis = 0; axis < flat.Dimensions; axis++)
                    Assert.InRange(flat[point][axis], box[axis] - slack, box[flat.Dimensions + axis] + slack);
            }
        }
    }
}
