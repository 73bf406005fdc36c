namespace EuclideanMatching.Reports.Pictures;

/// <summary>The colours of all pictures. Blue and orange stay apart with every common kind of colour blindness.</summary>
internal static class Palette
{
    public const string Paper = "#ffffff";
    public const string Ink = "#1b2433";
    public const string Muted = "#5d6879";
    public const string Frame = "#d5dae2";
    public const string Graticule = "#e2eaee";
    public const string Coast = "#86a5b3";
    public const string Border = "#c9bfb2";
    public const string Wall = "#a9b1be";
    public const string Point = "#27334a";
    public const string CellPair = "#2f74d0";
    public const string FinisherPair = "#ee6a0c";
    public const string ImproverPair = "#0a8f5a";
    public const string LeftOut = "#c2188b";

    /// <summary>For the points of each side. The first two differ in lightness too.</summary>
    public static readonly string[] Sides = [Point, "#f0a202", "#0f9d76", "#a78bfa"];

    /// <summary>For the lines of a chart, in order.</summary>
    public static readonly string[] Series = [CellPair, FinisherPair, "#0f9d76", LeftOut, "#7a5cd6", "#b08900", "#2aa7c9", Muted];
}
