using EuclideanMatching.Geometry;

namespace EuclideanMatching.Testing;

/// <summary>The inputs that break matchers: the point families, and degenerate or extreme sets made from them.</summary>
internal static class HardInputs
{
    private static readonly int[] Sizes = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 40, 41, 150, 151];

    private static readonly (string Name, Func<int, PointSet> Make)[] Kinds =
    [
        .. ComponentSnapshot.Families.Select(family =>
            (family, new Func<int, PointSet>(count => PointFamilies.Generate(family, count, count)))),
        ("identical points", count => Mapped("uniform", count, (_, _) => 7)),
        ("a row", count => Mapped("uniform", count, (at, value) => at % 2 == 0 ? value : 7)),
        ("a column at 1e250", count => Mapped("uniform", count, (at, value) => at % 2 == 0 ? PointSet.MaxCoordinate : value)),
        ("a lattice with spacing 0.1", count => Mapped("lattice", count, (_, value) => value / 100 * 0.1)),
        ("coordinates near 1e-150", count => Mapped("uniform", count, (_, value) => value * 1e-157)),
        ("coordinates near 1e-300", count => Mapped("uniform", count, (_, value) => value * 1e-307)),
        ("coordinates near 1e150", count => Mapped("uniform", count, (_, value) => value * 1e143)),
        ("coordinates near 1e250", count => Mapped("ring", count, (_, value) => value * 1e243)),
        ("1e9 plus small offsets", count => Mapped("uniform", count, (_, value) => 1e9 + value * 1e-12)),
        ("an outlying pair", count => Mapped("lattice", count, (at, value) => at < 4 ? value + 1e11 : value)),
        ("far-apart odd clusters", count => Mapped("uniform", count, (at, value) => at % 2 == 0 ? value + at / 6 * 1e12 : value)),
        ("one dimension", count => InDimensions(1, count)),
        ("50 dimensions", count => InDimensions(50, Math.Min(count, 200))),
        ("the whole Earth", count => Places(count, (u, v) => (180 * u - 90, 360 * v - 180))),
        ("the date line", count => Places(count, (u, v) => (u - 17, v < 0.5 ? 180 - v : v - 180.5))),
        ("both poles", count => Places(count, (u, v) => (u < 0.5 ? Math.Min(90, 90.1 - u) : u - 90.5, 360 * v - 180))),
    ];

    /// <summary>Every kind at sizes odd and even, the smallest first.</summary>
    public static IEnumerable<(string Name, PointSet Points)> UpTo(int maxPoints) =>
        from count in Sizes.Where(size => size < maxPoints - 1).Append(maxPoints - 1).Append(maxPoints)
        from kind in Kinds
        select (kind.Name, kind.Make(count));

    /// <summary>Places from two uniform numbers between 0 and 1.</summary>
    public static PointSet Places(int count, Func<double, double, (double Latitude, double Longitude)> place)
    {
        double[] degrees = Fractions(2 * count);
        for (int at = 0; at < degrees.Length; at += 2)
            (degrees[at], degrees[at + 1]) = place(degrees[at], degrees[at + 1]);
        return PointSet.FromLatitudeLongitude(degrees);
    }

    private static PointSet InDimensions(int dimensions, int count) => new(Fractions(dimensions * count), dimensions);

    private static double[] Fractions(int count) =>
        Array.ConvertAll(PointFamilies.Generate("uniform", count, count).Coordinates[..count].ToArray(), value => value / 1e7);

    private static PointSet Mapped(string family, int count, Func<int, double, double> change) =>
        new([.. PointFamilies.Generate(family, count, count).Coordinates.ToArray().Select((value, at) => change(at, value))], 2);
}
