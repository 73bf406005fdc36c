namespace EuclideanMatching.Reports.Pictures;

/// <summary>Which part of a text its position gives.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>What a picture format must be able to draw. Positions are in pixels from the top left.</summary>
internal interface ICanvas : IDisposable
{
    /// <summary>Lines with round ends.</summary>
    void Lines(IEnumerable<Segment> segments, string colour, double width);

    void Dots(IEnumerable<Spot> spots, string colour, double diameter);

    void Ring(Spot centre, string colour, double radius, double width);

    /// <summary>One line of text, at its baseline.</summary>
    void Text(string text, Spot at, string colour, double size, Anchor anchor = Anchor.Start);

    /// <summary>Completes the file.</summary>
    void Finish();
}
