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
        // The map is centred on the sum of its vectors. A vector and its antipode, put first, cancel exactly and keep it there.
        List<double> vectors = [];
        foreach (double[] vector in paths.SelectMany(path => path.Chunk(3)))
            vectors.AddRange([.. vector, -vector[0], -vector[1], -vector[2]]);
        vectors.AddRange(places.Coordinates);
        PointSet map = PointSet.FromUnitVectors([.. vectors]).Flatten();

        List<Segment[]> lines = [];
        int first = 0;
        foreach (double[] path in paths)
        {
            Spot[] spots = [.. Enumerable.Range(first, path.Length / 3).Select(at => new Spot(map[2 * at][0], map[2 * at][1]))];
            lines.Add([.. spots.Zip(spots.Skip(1), (from, to) => new Segment(from, to))
                .Where(step => step.From.DistanceTo(step.To) is > 0 and < PointSet.EarthRadiusKilometres / 2)]);
            first += spots.Length;
        }
        return lines;
    }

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
