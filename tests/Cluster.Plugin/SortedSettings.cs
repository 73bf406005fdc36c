namespace EuclideanMatching.Cluster.Plugin;

public sealed class SortedSettings
{
    /// <summary>The coordinate to sort by.</summary>
    public int Axis { get; set; }

    /// <summary>How long each cell takes.</summary>
    public double Seconds { get; set; }

    /// <summary>A folder. Each cell waits, and says so in <c>holding-PID</c>, until a file <c>open</c> is there.</summary>
    public string? Gate { get; set; }

    /// <summary>Whether to throw.</summary>
    public bool Fails { get; set; }
}
