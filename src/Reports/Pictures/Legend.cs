namespace EuclideanMatching.Reports.Pictures;

/// <summary>The lines under a picture: what its marks mean, its axes and its scale.</summary>
internal static class Legend
{
    public const double Height = 54;

    private const double TextSize = 14;
    private const double NoteSize = 12.5;
    private const double ScaleRoom = 230;

    public static void Draw(ICanvas canvas, Subject subject, Scene scene, Box area, double panelWidth)
    {
        double x = area.Low.X, y = area.Low.Y + 20;
        Layer? only = scene.Layers is [Layer single] ? single : null;
        if (only is { Solution.Partition.CellCount: < 2, ImproverPairs: 0 } and ({ CellPairs: 0 } or { FinisherPairs: 0 }))
        {
            Pair(only.FinisherPairs > 0 ? Palette.FinisherPair : Palette.CellPair, Pairs(only.Pairs.Length));
        }
        else
        {
            if (scene.Layers.Any(layer => layer.CellPairs > 0))
                Pair(Palette.CellPair, only is null ? "pair within a cell" : $"{Pairs(only.CellPairs)} within cells");
            if (scene.Layers.Any(layer => layer.FinisherPairs > 0))
                Pair(Palette.FinisherPair, $"{(only is null ? "pair" : Pairs(only.FinisherPairs))} by the finisher");
            if (scene.Layers.Any(layer => layer.ImproverPairs > 0))
                Pair(Palette.ImproverPair, $"{(only is null ? "pair" : Pairs(only.ImproverPairs))} by the improver");
        }
        if (scene.Layers.Any(layer => layer.Walls.Length > 0))
        {
            canvas.Lines(new Box(new(x + 8, y - 7), new(x + 22, y + 7)).Sides(), Palette.Wall, 1);
            Label(only is null ? "cell" : Wording.Count(only.Solution.Partition.CellCount, "cell"));
        }
        foreach (Side side in scene.Sides.Where(side => side.Name is not null))
        {
            canvas.Dots([new(x + 20, y)], side.Colour, 9);
            Label(Caption.Fit(side.Name!, TextSize, 280.0 / scene.Sides.Length));
        }
        if (scene.Layers.Any(layer => layer.Unpaired.Length > 0))
        {
            canvas.Ring(new(x + 15, y), Palette.LeftOut, 7, 2.2);
            canvas.Dots([new(x + 15, y)], Palette.Point, 4);
            Label(only?.Unpaired switch
            {
                null => "left out",
                [int point] => $"left out: {subject.Id(point)}",
                int[] points => $"{Wording.Count(points.Length)} left out",
            });
        }

        double noteY = area.Low.Y + 48;
        canvas.Text(Caption.Fit(scene.Note, NoteSize, area.Width - ScaleRoom), new(area.Low.X, noteY), Palette.Muted, NoteSize);
        if (scene.Spots.Any(spot => spot != scene.Spots[0]))
            ScaleBar(canvas, scene.Span, subject.Points.Metric, new(area.High.X, noteY), panelWidth);

        static string Pairs(int count) => Wording.Count(count, "pair");

        void Pair(string colour, string text)
        {
            Segment line = new(new(x + 3, y), new(x + 21, y));
            canvas.Lines([line], colour, 2.6);
            canvas.Dots([line.From, line.To], Palette.Point, 5);
            Label(text);
        }

        void Label(string text)
        {
            canvas.Text(Caption.Fit(text, TextSize, area.High.X - x - 40), new(x + 31, y + 5), Palette.Ink, TextSize);
            x += 31 + Caption.Width(text, TextSize) + 20;
        }
    }

    /// <summary>A round length, for a panel whose width stands for the given span.</summary>
    public static void ScaleBar(ICanvas canvas, double span, Metric metric, Spot right, double panelWidth)
    {
        double length = RoundNumbers.AtMost(span * (120 / panelWidth));
        // Among the very least doubles there is no round number.
        if (!double.IsNormal(length))
            return;
        double left = right.X - length / span * panelWidth, y = right.Y - 1;
        canvas.Lines([new(new(left, y), new(right.X, y)), new(new(left, y), new(left, y - 6)),
            new(new(right.X, y), new(right.X, y - 6))], Palette.Muted, 1.2);
        canvas.Text(LengthText.Of(length, metric), new(left - 8, right.Y), Palette.Muted, NoteSize, Anchor.End);
    }
}
