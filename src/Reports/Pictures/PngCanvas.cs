using SkiaSharp;

namespace EuclideanMatching.Reports.Pictures;

/// <summary>Draws with Skia and writes a PNG.</summary>
internal sealed class PngCanvas : ICanvas
{
    private readonly Stream output;
    private readonly SKBitmap bitmap;
    private readonly SKCanvas canvas;
    private readonly SKPaint paint = new() { IsAntialias = true, StrokeCap = SKStrokeCap.Round };

    public PngCanvas(Stream output, double width, double height, double magnification)
    {
        this.output = output;
        bitmap = new SKBitmap((int)(width * magnification), (int)(height * magnification), isOpaque: true);
        canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColor.Parse(Palette.Paper));
        canvas.Scale((float)magnification);
    }

    /// <summary>The embedded font.</summary>
    public static SKTypeface Typeface { get; } = SKTypeface.FromData(SKData.CreateCopy(Asset.Bytes(Asset.Font)));

    public void Lines(IEnumerable<Segment> segments, string colour, double width) =>
        canvas.DrawPoints(
            SKPointMode.Lines, [.. segments.SelectMany(line => new[] { Point(line.From), Point(line.To) })], Pen(colour, width));

    public void Dots(IEnumerable<Spot> spots, string colour, double diameter) =>
        canvas.DrawPoints(SKPointMode.Points, [.. spots.Select(Point)], Pen(colour, diameter));

    public void Ring(Spot centre, string colour, double radius, double width) =>
        canvas.DrawCircle(Point(centre), (float)radius, Pen(colour, width));

    public void Text(string text, Spot at, string colour, double size, Anchor anchor)
    {
        using var font = new SKFont(Typeface, (float)size) { Subpixel = true, Hinting = SKFontHinting.None };
        paint.Color = SKColor.Parse(colour);
        paint.IsStroke = false;
        SKTextAlign align =
            anchor switch { Anchor.Start => SKTextAlign.Left, Anchor.Middle => SKTextAlign.Center, _ => SKTextAlign.Right };
        canvas.DrawText(text, Point(at), align, font, paint);
    }

    public void Finish()
    {
        // Encoding straight to the stream would let a full disk throw through native code.
        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        output.Write(png.AsSpan());
    }

    public void Dispose()
    {
        paint.Dispose();
        canvas.Dispose();
        bitmap.Dispose();
    }

    private static SKPoint Point(Spot spot) => new((float)spot.X, (float)spot.Y);

    private SKPaint Pen(string colour, double width)
    {
        paint.Color = SKColor.Parse(colour);
        paint.IsStroke = true;
        paint.StrokeWidth = (float)width;
        return paint;
    }
}
