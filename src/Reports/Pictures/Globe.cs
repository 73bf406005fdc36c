namespace EuclideanMatching.Reports.Pictures;

/// <summary>Draws lines of the sphere on the map that <see cref="PointSet.Flatten"/> makes of some places.</summary>
internal sealed class Globe(PointSet places)
{
    private const double KilometresPerStep = 200;

    /// <summary>The great-circle arcs of those pairs that a straight line on the map would misplace.</summary>
    public Dictionary<int, Segment[]> Arcs(IReadOnlyList<(int A, int B)> pairs, Spot[] spots)
    {
        List<int> curved = [];
        List<double[]> paths = [];
        for (int pair = 0; pair < pairs.Count; pair++)
        {
            (int a, int b) = pairs[pair];
            double real = places.Distance(a, b), drawn = spots[a].DistanceTo(spots[b]);
            // The far side of the Earth is stretched along the map's rim, where a short arc sweeps a long way.
            int steps = (int)Math.Ceiling(Math.Max(real, drawn) / KilometresPerStep * (drawn > 2 * real ? 8 : 1));
            if (steps < 2)
                continue;
            curved.Add(pair);
            paths.Add(GreatCircle(places[a].ToArray(), places[b].ToArray(), real / PointSet.EarthRadiusKilometres, steps));
        }
        return curved.Zip(Draw(paths)).ToDictionary();
    }

    /// <summary>Paths of unit vectors as lines on the map, broken where they leave its rim and come in elsewhere.</summary>
    public List<Segment[]> Draw(IReadOnlyList<double[]> paths)
    {
        List<Segment[]> lines = [];
        foreach (Spot[] spots in Project(paths))
        {
            List<Segment> line = [];
            for (int at = 1; at < spots.Length; at++)
            {
                if (spots[at - 1].DistanceTo(spots[at]) > 0 && !IsJump(spots[at - 1], spots[at]))
                    line.Add(new Segment(spots[at - 1], spots[at]));
            }
            lines.Add(line.ToArray());
        }
        return lines;
    }

    /// <summary>Where each unit vector of each path is on the map.</summary>
    public List<Spot[]> Project(IReadOnlyList<double[]> paths)
    {
        // The map is centred on the sum of its vectors. A vector and its antipode, put first, cancel exactly and keep it there.
        List<double> vectors = [];
        foreach (double[] path in paths)
        {
            for (int at = 0; at < path.Length; at += 3)
                vectors.AddRange([path[at], path[at + 1], path[at + 2], -path[at], -path[at + 1], -path[at + 2]]);
        }
        vectors.AddRange(places.Coordinates);
        PointSet map = PointSet.FromUnitVectors([.. vectors]).Flatten();

        List<Spot[]> projected = [];
        int next = 0;
        foreach (double[] path in paths)
        {
            var spots = new Spot[path.Length / 3];
            for (int at = 0; at < spots.Length; at++, next += 2)
                spots[at] = new Spot(map[next][0], map[next][1]);
            projected.Add(spots);
        }
        return projected;
    }

    /// <summary>Whether a short step on the Earth leaves the map's rim and comes in elsewhere.</summary>
    public static bool IsJump(Spot from, Spot to) => from.DistanceTo(to) >= PointSet.EarthRadiusKilometres / 2;

    private static double[] GreatCircle(double[] from, double[] to, double angle, int steps)
    {
        double[] towards = Perpendicular(from, to);
        // Every direction leads to the antipode.
        if (Length(towards) < 1e-9)
            towards = Perpendicular(from, Math.Abs(from[2]) < 0.5 ? [0, 0, 1] : [1, 0, 0]);
        towards = Unit(towards);
        return [.. Enumerable.Range(0, steps + 1).SelectMany(step =>
        {
            (double sin, double cos) = Math.SinCos(angle * step / steps);
            return Unit([.. from.Zip(towards, (start, onward) => cos * start + sin * onward)]);
        })];
    }

    private static double[] Perpendicular(double[] axis, double[] vector)
    {
        double along = axis.Zip(vector, (a, b) => a * b).Sum();
        return [.. vector.Zip(axis, (v, a) => v - along * a)];
    }

    private static double Length(double[] vector) => Math.Sqrt(vector.Sum(value => value * value));

    private static double[] Unit(double[] vector)
    {
        double length = Length(vector);
        return [.. vector.Select(value => value / length)];
    }
}
