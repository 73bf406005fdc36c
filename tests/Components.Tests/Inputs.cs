namespace EuclideanMatching.Components.Tests;

/// <summary>Seeded inputs that several tests share.</summary>
internal static class Inputs
{
    public static readonly MatchingContext Context = new();

    /// <summary>Families of each sort, and three kinds of their own: tiny and huge coordinates, and the sphere.</summary>
    public static TheoryData<string> Kinds => [.. PointFamilies.Names.Take(10), "likert10", "tiny", "huge", "sphere"];

    public static PointSet Make(string kind, int count, int seed = 1) => kind switch
    {
        "tiny" => Scaled(Make("lattice", count, seed), 1e-305),
        "huge" => Scaled(Make("clustered", count, seed), 1e240),
        "sphere" => PointSet.FromLatitudeLongitude([.. Make("islands", count, seed).Coordinates.ToArray()
            .Select((value, at) => at % 2 == 0 ? Math.Min(90, value * 18e-6 - 90) : value * 36e-6)]),
        _ => PointFamilies.Generate(kind, count, seed),
    };

    public static PointSet Plane(params double[] coordinates) => new(coordinates, 2);

    /// <summary>Each point of a cube of whole numbers once.</summary>
    public static PointSet FullLattice(int side, int dimensions) => new(
        [.. from point in Enumerable.Range(0, (int)Math.Pow(side, dimensions))
            from axis in Enumerable.Range(0, dimensions)
            select (double)(point / (int)Math.Pow(side, axis) % side)],
        dimensions);

    public static PointSet Uniform(int count, int dimensions) =>
        new(Make("uniform", count * dimensions).Coordinates[..(count * dimensions)].ToArray(), dimensions);

    private static PointSet Scaled(PointSet points, double factor) =>
        new([.. points.Coordinates.ToArray().Select(value => value * factor)], points.Dimensions);
}
