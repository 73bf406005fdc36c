namespace EuclideanMatching.Reports.Pictures;

/// <summary>
/// All that pictures and the HTML report draw, free of the input's magnitude: x runs from 0 to 1 and y from 0 down to
/// <see cref="Height"/>.
/// </summary>
internal sealed class Scene
{
    /// <summary>The share of the width that the points take up. The rest is margin.</summary>
    private const double Filled = 0.94;
    private const double LeastHeight = 0.25;

    private readonly Box bounds;
    private readonly double side;

    public Scene(Subject subject, IReadOnlyList<Solution> solutions)
    {
        PointSet points = subject.Points;
        var projection = new Projection(subject);
        Layer[] layers = [.. solutions.Select(solution => Layer.Of(solution, subject, projection))];
        bounds = Box.Around(projection.Spots.Concat(
            layers.SelectMany(layer => layer.Arcs.Values).SelectMany(arc => arc).Select(step => step.To)));
        side = Math.Max(bounds.Width, bounds.Height) is > 0 and double longer ? longer : 1;
        Height = Math.Max(LeastHeight, bounds.Height / side * Filled + 1 - Filled);

        Spots = [.. projection.Spots.Select(Place)];
        Sides = Side.Of(subject);
        Spacing = TypicalSpacing();
        Layers = [.. layers.Select(layer => layer with
        {
            Arcs = layer.Arcs.ToDictionary(arc => arc.Key, arc => arc.Value.Select(step => step.Select(Place)).ToArray()),
            Walls = [.. layer.Walls.Select(wall => wall.Select(Place)).Select(Clip).OfType<Segment>()],
        })];

        bool isMap = points.Metric == Metric.GreatCircle && points.Count > 0;
        Guides = isMap
            ? [.. Graticule.Around(points, bounds.Centre.DistanceTo(default) + Span * double.Hypot(1, Height) / 2).Select(Place)]
            : [];
        CloseUp = isMap ? Pictures.CloseUp.Of(Spots) : null;
        Outlines = isMap && Span >= Outlines.LeastKilometres
            ? Outlines.Within(Frame, CloseUp, new Globe(points), Place)
            : Outlines.None;
        Note = isMap
            ? $"Equal-area map centred on {Graticule.DescribeCentre(points)}, where the scale is true."
                + (Outlines.IsEmpty ? "" : $" {Outlines.Credit}")
            : projection.Describe();
    }

    /// <summary>The scene's width in the input's units.</summary>
    public double Span => side / Filled;

    public double Height { get; }

    /// <summary>Each point's position.</summary>
    public Spot[] Spots { get; }

    /// <summary>About how far apart neighbours are where there are points. It sets the size of dots and lines.</summary>
    public double Spacing { get; }

    public Side[] Sides { get; }

    public Layer[] Layers { get; }

    public Guide[] Guides { get; }

    public Outlines Outlines { get; }

    /// <summary>A sentence on what the axes are.</summary>
    public string Note { get; }

    public Box Frame => new(default, new Spot(1, Height));

    /// <summary>The part of a map that holds nearly all the places, if that is much less than the frame.</summary>
    public Box? CloseUp { get; }

    /// <summary>What a picture of one solution shows, one below the other.</summary>
    public Box[] Views => CloseUp is Box near ? [near, Frame] : [Frame];

    /// <summary>Says how many of the points a view holds.</summary>
    public string Describe(Box view) => view == Frame
        ? $"All {Wording.Count(Spots.Length, "place")}"
        : $"A close-up of {Wording.Count(Spots.Count(view.Contains))} of the {Wording.Count(Spots.Length, "place")}";

    /// <summary>Divides before it halves, since the least doubles have no half.</summary>
    private Spot Place(Spot spot) => new(
        0.5 + Filled * ((spot.X - bounds.Low.X) / side - bounds.Width / side / 2),
        Height / 2 - Filled * ((spot.Y - bounds.Low.Y) / side - bounds.Height / side / 2));

    private Guide Place(Guide guide) => guide with
    {
        Line = [.. guide.Line.Select(step => step.Select(Place))
            .Where(step => Frame.Contains(step.From) && Frame.Contains(step.To))],
    };

    /// <summary>The part of an upright or level wall that is inside the frame.</summary>
    private Segment? Clip(Segment wall)
    {
        Segment inside = wall.Select(spot => new Spot(Math.Clamp(spot.X, 0, 1), Math.Clamp(spot.Y, 0, Height)));
        Spot middle = Box.Around([inside.From, inside.To]).Centre;
        return middle.X is > 0 and < 1 && middle.Y > 0 && middle.Y < Height ? inside : null;
    }

    private double TypicalSpacing()
    {
        int rows = (int)Math.Clamp(Math.Sqrt(Spots.Length / 4.0), 1, 256);
        int occupied = Spots.Select(spot => (int)(spot.X * rows) * rows + (int)(spot.Y * rows)).Distinct().Count();
        return Spots.Length == 0 ? 1 : Math.Sqrt((double)occupied / Spots.Length) / rows;
    }
}
