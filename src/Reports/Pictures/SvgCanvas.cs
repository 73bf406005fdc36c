using System.Text;
using System.Xml;
using static System.FormattableString;

namespace EuclideanMatching.Reports.Pictures;

/// <summary>Writes SVG as it is drawn. It needs no native library.</summary>
internal sealed class SvgCanvas : ICanvas
{
    // Some viewers refuse very long attributes, and all draw short paths faster.
    private const int SegmentsPerPath = 2000;

    private readonly XmlWriter xml;

    public SvgCanvas(Stream output, double width, double height, string title)
    {
        xml = XmlWriter.Create(
            output, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" });
        xml.WriteStartElement("svg", "http://www.w3.org/2000/svg");
        Attributes(("width", width), ("height", height), ("viewBox", Invariant($"0 0 {width:0.##} {height:0.##}")),
            ("fill", "none"), ("stroke-linecap", "round"), ("font-family", "Inter, 'Segoe UI', Helvetica, Arial, sans-serif"));
        xml.WriteElementString("title", title);
        Element("rect", ("width", "100%"), ("height", "100%"), ("fill", Palette.Paper));
    }

    public void Lines(IEnumerable<Segment> segments, string colour, double width) => Paths(
        segments.Select(line => Invariant($"M{line.From.X:0.##} {line.From.Y:0.##} {line.To.X:0.##} {line.To.Y:0.##}")),
        colour, width);

    public void Dots(IEnumerable<Spot> spots, string colour, double diameter) =>
        Paths(spots.Select(spot => Invariant($"M{spot.X:0.##} {spot.Y:0.##}h.001")), colour, diameter);

    public void Ring(Spot centre, string colour, double radius, double width) =>
        Element("circle", ("cx", centre.X), ("cy", centre.Y), ("r", radius), ("stroke", colour), ("stroke-width", width));

    public void Text(string text, Spot at, string colour, double size, Anchor anchor)
    {
        xml.WriteStartElement("text");
        Attributes(("x", at.X), ("y", at.Y), ("fill", colour), ("font-size", size),
            ("text-anchor", anchor.ToString().ToLowerInvariant()));
        xml.WriteString(text);
        xml.WriteEndElement();
    }

    public void Finish() => xml.WriteEndDocument();

    public void Dispose() => xml.Dispose();

    private void Paths(IEnumerable<string> strokes, string colour, double width)
    {
        foreach (string[] chunk in strokes.Chunk(SegmentsPerPath))
            Element("path", ("stroke", colour), ("stroke-width", width), ("d", string.Concat(chunk)));
    }

    private void Element(string name, params ReadOnlySpan<(string, object)> attributes)
    {
        xml.WriteStartElement(name);
        Attributes(attributes);
        xml.WriteEndElement();
    }

    private void Attributes(params ReadOnlySpan<(string, object)> attributes)
    {
        foreach ((string name, object value) in attributes)
            xml.WriteAttributeString(name, Invariant($"{value:0.##}"));
    }
}
