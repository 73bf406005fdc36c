using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using EuclideanMatching;

namespace MyPlugin;

public sealed class TileSettings
{
    [Description("The number of points in a tile.")]
    [Range(1, 1_000_000)]
    public int PointsPerCell { get; set; } = 1024;
}

[Component("my-plugin", "Columns of equal count, cut into tiles of equal count.", Settings = typeof(TileSettings))]
public sealed class TilePartitioner(TileSettings settings) : ICellPartitioner
{
    public Partition Partition(PointSet points, MatchingContext context)
    {
        PointSet flat = points.Flatten(); // Places on the Earth become a flat map.
        int tilesPerColumn = (int)Math.Sqrt(flat.Count / settings.PointsPerCell) + 1;
        List<int[]> tiles = [];
        foreach (int[] column in Enumerable.Range(0, flat.Count)
            .OrderBy(point => flat[point][0])
            .Chunk(tilesPerColumn * settings.PointsPerCell))
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            tiles.AddRange(column.OrderBy(point => flat[point][^1]).Chunk(settings.PointsPerCell));
        }
        return EuclideanMatching.Partition.FromCells(tiles);
    }
}
