namespace EuclideanMatching.Reports.Pictures;

/// <summary>The two axes of <see cref="PointSet.Flatten"/> that a picture shows.</summary>
internal sealed class Projection
{
    private readonly Subject subject;
    private readonly PointSet flat;
    private readonly int across;
    private readonly int? up;

    public Projection(Subject subject)
    {
        this.subject = subject;
        flat = subject.Points.Flatten();
        // The widest axes carry the most of the distance, so pairs look most like neighbours along them.
        int[] axes = [.. Enumerable.Range(0, flat.Dimensions).OrderByDescending(Extent).Take(2).Order()];
        across = axes[0];
        up = axes.Length > 1 ? axes[1] : null;
        Spots = [.. Enumerable.Range(0, flat.Count).Select(point => Project(flat[point]))];
    }

    /// <summary>Each point's position, in the input's units.</summary>
    public Spot[] Spots { get; }

    /// <summary>Which axes are shown, and their ranges.</summary>
    public string Describe()
    {
        if (flat.Count == 0)
            return "There are no points.";
        Box box = Box.Around(Spots);
        string text = $"Across: {Axis(across, box.Low.X, box.High.X)}.";
        if (up is int axis)
            text += $" Up: {Axis(axis, box.Low.Y, box.High.Y)}.";
        return flat.Dimensions > 2 ? $"The widest 2 of {flat.Dimensions} axes. {text}" : text;
    }

    /// <summary>
    /// The sides of the cells, each once. A single cell has no wall, and boxes that do not fit the cells are ignored.
    /// </summary>
    public IEnumerable<Segment> Walls(Partition partition)
    {
        int dimensions = flat.Dimensions;
        if (partition.CellCount < 2 || partition.Boxes.Length != 2L * dimensions * partition.CellCount)
            return [];
        HashSet<Segment> walls = [];
        for (ReadOnlySpan<double> rest = partition.Boxes.Span; !rest.IsEmpty; rest = rest[(2 * dimensions)..])
        {
            Spot low = Project(rest), high = Project(rest[dimensions..]);
            if (up is null)
                (low, high) = (low with { Y = double.NegativeInfinity }, high with { Y = double.PositiveInfinity });
            if (low.X <= high.X && low.Y <= high.Y)
                walls.UnionWith(new Box(low, high).Sides());
        }
        return walls;
    }

    private Spot Project(ReadOnlySpan<double> coordinates) => new(coordinates[across], up is int axis ? coordinates[axis] : 0);

    private double Extent(int axis)
    {
        Box range = Box.Around(Enumerable.Range(0, flat.Count).Select(point => new Spot(flat[point][axis], 0)));
        return range.Width;
    }

    private string Axis(int axis, double low, double high)
    {
        string name = axis < subject.AxisNames.Count ? subject.AxisNames[axis]
            : flat.Dimensions <= 3 ? "xyz"[axis..(axis + 1)]
            : $"axis {axis + 1}";
        if (low == high)
            return $"{name} = {Figures.Number(low)}";
        // Enough digits to tell the ends apart, also for a small range far from zero.
        int digits = Math.Min(15, 4 + (int)Math.Max(0, Math.Log10(Math.Abs(high) / (high - low))));
        return $"{name}, {Figures.Number(low, digits)} to {Figures.Number(high, digits)}";
    }
}
