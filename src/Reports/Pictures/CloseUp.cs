namespace EuclideanMatching.Reports.Pictures;

/// <summary>Finds the part of a map that holds nearly all places, for when a few far ones make the rest small.</summary>
internal static class CloseUp
{
    /// <summary>One place in so many may be beyond each side.</summary>
    private const int OneIn = 100;
    private const double MostWidth = 0.65;
    private const double Margin = 0.08;
    private const double LeastWidth = 1e-3;

    /// <summary>A box in the scene, no higher than it is wide; null if it would show the places hardly any larger.</summary>
    public static Box? Of(Spot[] spots)
    {
        int beyond = spots.Length / OneIn;
        if (beyond == 0)
            return null;
        double[] xs = new double[spots.Length], ys = new double[spots.Length];
        for (int at = 0; at < spots.Length; at++)
            (xs[at], ys[at]) = spots[at];
        Array.Sort(xs);
        Array.Sort(ys);
        var most = new Box(new(xs[beyond], ys[beyond]), new(xs[^(beyond + 1)], ys[^(beyond + 1)]));
        double side = Math.Max(most.Width, most.Height), margins = 2 * Margin * side;
        double width = side + margins, height = Math.Max(most.Height + margins, 0.4 * width);
        if (width is < LeastWidth or > MostWidth)
            return null;
        (double x, double y) = most.Centre;
        return new Box(new(x - width / 2, y - height / 2), new(x + width / 2, y + height / 2));
    }
}
