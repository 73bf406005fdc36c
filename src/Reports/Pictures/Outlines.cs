namespace EuclideanMatching.Reports.Pictures;

/// <summary>The coastlines and borders within a scene. Assets/outlines.py makes their file and describes its format.</summary>
internal sealed record Outlines(Segment[] Coasts, Segment[] Borders)
{
    /// <summary>The lines can be a few kilometres off, so on a narrower map they would put places in the sea.</summary>
    public const double LeastKilometres = 50;

    public const string Credit = "Outlines: Natural Earth.";

    /// <summary>As a share of the width that is shown. Finer detail would only make the file larger.</summary>
    private const double ShortestStep = 1 / 600.0;

    public static Outlines None { get; } = new([], []);

    public bool IsEmpty => Coasts.Length + Borders.Length == 0;

    /// <summary>What lies in the frame, once <paramref name="place"/> has moved the map's kilometres into the scene.</summary>
    public static Outlines Within(Box frame, Box? closeUp, Globe globe, Func<Spot, Spot> place)
    {
        (List<double[]> paths, List<bool> isBorder) = Read();
        List<Segment> coasts = [], borders = [];
        List<Spot[]> lines = globe.Project(paths);
        for (int line = 0; line < lines.Count; line++)
        {
            Spot[] spots = lines[line];
            Spot from = place(spots[0]);
            for (int at = 1; at < spots.Length; at++)
            {
                Spot to = place(spots[at]);
                if (!Globe.IsJump(spots[at - 1], spots[at]))
                {
                    double shown = closeUp is Box near && near.Contains(to) ? near.Width : frame.Width;
                    if (at < spots.Length - 1 && from.DistanceTo(to) < ShortestStep * shown)
                        continue;
                    if (frame.Clip(new Segment(from, to)) is Segment inside)
                        (isBorder[line] ? borders : coasts).Add(inside);
                }
                from = to;
            }
        }
        return new Outlines(coasts.ToArray(), borders.ToArray());
    }

    private static (List<double[]> Paths, List<bool> IsBorder) Read()
    {
        using var file = new BinaryReader(new MemoryStream(Asset.Bytes("outlines.bin")));
        List<double[]> paths = [];
        List<bool> isBorder = [];
        while (file.BaseStream.Position < file.BaseStream.Length)
        {
            isBorder.Add(Next() == 1);
            var degrees = new double[2 * Next()];
            for (int at = 0, latitude = 0, longitude = 0; at < degrees.Length; at += 2)
                (degrees[at], degrees[at + 1]) = ((latitude += Next()) / 100.0, (longitude += Next()) / 100.0);
            paths.Add(PointSet.FromLatitudeLongitude(degrees).Coordinates.ToArray());
        }
        return (paths, isBorder);

        int Next()
        {
            int zigzag = file.Read7BitEncodedInt();
            return (zigzag >> 1) ^ -(zigzag & 1);
        }
    }
}
