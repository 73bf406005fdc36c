namespace EuclideanMatching.Formats;

/// <summary>A waypoint or a placemark, as it was written.</summary>
internal sealed record MapPoint(long Line, string Longitude, string Latitude, List<(string Name, string Text)> Fields)
{
    public string? Fault { get; init; }
}
