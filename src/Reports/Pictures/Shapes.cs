namespace EuclideanMatching.Reports.Pictures;

/// <summary>A position in a plane.</summary>
internal readonly record struct Spot(double X, double Y)
{
    public double DistanceTo(Spot other) => double.Hypot(X - other.X, Y - other.Y);
}

/// <summary>A straight line between two positions.</summary>
internal readonly record struct Segment(Spot From, Spot To)
{
    public Segment Select(Func<Spot, Spot> move) => new(move(From), move(To));
}

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(Spot Low, Spot High)
{
    public double Width => High.X - Low.X;

    public double Height => High.Y - Low.Y;

    public Spot Centre => new(Low.X + Width / 2, Low.Y + Height / 2);

    /// <summary>The least box that holds the spots; a point at the origin if there is none.</summary>
    public static Box Around(IEnumerable<Spot> spots)
    {
        Box? box = null;
        foreach (Spot spot in spots)
        {
            (Spot low, Spot high) = box ?? new Box(spot, spot);
            box = new Box(
                new(Math.Min(low.X, spot.X), Math.Min(low.Y, spot.Y)), new(Math.Max(high.X, spot.X), Math.Max(high.Y, spot.Y)));
        }
        return box ?? default;
    }

    public bool Contains(Spot spot) => spot.X >= Low.X && spot.X <= High.X && spot.Y >= Low.Y && spot.Y <= High.Y;

    /// <summary>The part of a line that is inside, if any.</summary>
    public Segment? Clip(Segment line)
    {
        (Spot from, Spot to) = line;
        double enter = 0, leave = 1;
        return Narrow(from.X, to.X, Low.X, High.X) && Narrow(from.Y, to.Y, Low.Y, High.Y) ? new(At(enter), At(leave)) : null;

        bool Narrow(double start, double end, double low, double high)
        {
            if (start == end)
                return start >= low && start <= high;
            double atLow = (low - start) / (end - start), atHigh = (high - start) / (end - start);
            (enter, leave) = (Math.Max(enter, Math.Min(atLow, atHigh)), Math.Min(leave, Math.Max(atLow, atHigh)));
            return enter < leave;
        }

        Spot At(double share) => new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
    }

    public Segment[] Sides()
    {
        Spot lowRight = new(High.X, Low.Y), highLeft = new(Low.X, High.Y);
        return [new(Low, lowRight), new(Low, highLeft), new(lowRight, High), new(highLeft, High)];
    }
}
