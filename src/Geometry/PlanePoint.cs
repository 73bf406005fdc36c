namespace EuclideanMatching.Geometry;

/// <summary>A point or a vector in the plane.</summary>
internal readonly record struct PlanePoint(double X, double Y)
{
    public double SquaredLength => X * X + Y * Y;

    public static PlanePoint operator -(PlanePoint a, PlanePoint b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>Positive if the other vector points to the left of this one.</summary>
    public double Cross(PlanePoint other) => X * other.Y - Y * other.X;
}
