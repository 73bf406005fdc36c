using System.Numerics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Geometry;

/// <summary>
/// The Delaunay triangulation of distinct points in the plane, by insertion and flips, in plain floating point.
/// Rounding may spoil a few triangles but never the structure, which is enough for choosing candidate edges.
/// </summary>
/// <remarks>
/// Three far corners, numbered after the points, enclose everything. Triangle t owns the half-edges 4t, 4t + 1 and 4t + 2.
/// </remarks>
internal sealed unsafe class Triangulation
{
    private const int WorkPerPoint = 256;
    private const double CornerDistance = 64;

    private readonly PlanePoint* points;
    private readonly HalfEdge* edges;
    private readonly int* toCheck;
    private long workLeft;

    /// <summary>The points must come in an order that keeps near ones together, and have room for three more.</summary>
    public Triangulation(PlanePoint* points, int count, Arena arena, CancellationToken cancellationToken)
    {
        this.points = points;
        Count = count;
        edges = arena.Allocate<HalfEdge>(4 * (2L * count + 2));
        toCheck = arena.Allocate<int>(2L * count + 4);
        workLeft = (long)WorkPerPoint * count;
        AddCorners();

        // Ever finer samples give the few flips of a random order and the short walks of a sorted one.
        int triangle = 0;
        for (int step = 1 << (BitOperations.Log2((uint)count) & ~1), done = 0; step > 0 && Succeeded; done = step, step >>= 2)
        {
            for (int point = 0; point < count && Succeeded; point += step)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (done == 0 || (point & (done - 1)) != 0)
                    Insert(point, triangle = Locate(points[point], triangle));
            }
        }
    }

    private int Count { get; }

    /// <summary>One past the last half-edge.</summary>
    private int End { get; set; }

    /// <summary>False if the points were so degenerate that the work would have grown quadratic.</summary>
    public bool Succeeded => workLeft >= 0;

    private static int Next(int edge) => edge & ~3 | 0b001001 >> (edge & 3) * 2 & 3;

    private static int Previous(int edge) => edge & ~3 | 0b010010 >> (edge & 3) * 2 & 3;

    /// <summary>Writes each edge between two of the points once, and returns how many. Needs room for 3 · count + 4.</summary>
    public int ListEdges((int, int)* pairs)
    {
        (int, int)* next = pairs;
        int count = Count;
        for (HalfEdge* triangle = edges, end = edges + End; triangle < end; triangle += 4)
        {
            int a = triangle[0].Origin, b = triangle[1].Origin, c = triangle[2].Origin;
            *next = (a, b);
            next += a < b & b < count ? 1 : 0;
            *next = (b, c);
            next += b < c & c < count ? 1 : 0;
            *next = (c, a);
            next += c < a & a < count ? 1 : 0;
        }
        return (int)(next - pairs);
    }

    /// <summary>Marks the points whose edges could change if points were added outside the box, and clears the others.</summary>
    /// <param name="box">Lowest x and y, then highest x and y.</param>
    /// <param name="unsettled">One flag for each point.</param>
    public void MarkUnsettled(double* box, bool* unsettled)
    {
        new Span<byte>(unsettled, Count).Clear();
        for (HalfEdge* triangle = edges, end = edges + End; triangle < end; triangle += 4)
        {
            PlanePoint a = points[triangle[0].Origin], b = points[triangle[1].Origin] - a, c = points[triangle[2].Origin] - a;
            double scale = 0.5 / b.Cross(c);
            var toCentre = new PlanePoint(
                (c.Y * b.SquaredLength - b.Y * c.SquaredLength) * scale, (b.X * c.SquaredLength - c.X * b.SquaredLength) * scale);
            double x = a.X + toCentre.X, y = a.Y + toCentre.Y;
            double room = double.MinNative(double.MinNative(x - box[0], box[2] - x), double.MinNative(y - box[1], box[3] - y));
            if (room * Math.Abs(room) > toCentre.SquaredLength)
                continue;
            for (int corner = 0; corner < 3; corner++)
            {
                if (triangle[corner].Origin < Count)
                    unsettled[triangle[corner].Origin] = true;
            }
        }
    }

    private void AddCorners()
    {
        double left = points[0].X, right = left, bottom = points[0].Y, top = bottom;
        for (int point = 1; point < Count; point++)
        {
            (left, right) = (double.MinNative(left, points[point].X), double.MaxNative(right, points[point].X));
            (bottom, top) = (double.MinNative(bottom, points[point].Y), double.MaxNative(top, points[point].Y));
        }
        double far = CornerDistance * Math.Max(right - left, top - bottom);
        points[Count] = new PlanePoint(left - far, bottom - 0.7 * far);
        points[Count + 1] = new PlanePoint(right + far, bottom - 0.6 * far);
        points[Count + 2] = new PlanePoint(left, top + far);
        for (int corner = 0; corner < 3; corner++)
            edges[corner] = new HalfEdge { Origin = Count + corner, Twin = 3 };
        End = 4;
    }

    /// <summary>Walks to the triangle that holds the point, and returns its first half-edge.</summary>
    private int Locate(PlanePoint point, int triangle)
    {
        HalfEdge* all = edges;
        while (--workLeft >= 0)
        {
            PlanePoint a = points[all[triangle].Origin] - point, b = points[all[triangle + 1].Origin] - point;
            PlanePoint c = points[all[triangle + 2].Origin] - point;
            int behind = (a.Cross(b) < 0 ? 1 : 0) | (b.Cross(c) < 0 ? 2 : 0) | (c.Cross(a) < 0 ? 4 : 0);
            if (behind == 0)
                break;
            triangle = all[triangle + BitOperations.TrailingZeroCount(behind)].Twin & ~3;
        }
        return triangle;
    }

    /// <summary>
    /// Every triangle around the new point has it at its third corner, so its first half-edge is the one to check.
    /// </summary>
    private void Insert(int point, int first)
    {
        HalfEdge* all = edges;
        int second = End, third = End + 4;
        End += 8;
        HalfEdge ab = all[first], bc = all[first + 1], ca = all[first + 2];
        SetTriangle(first, ab, bc.Origin, second + 2, point, third + 1);
        SetTriangle(second, bc, ca.Origin, third + 2, point, first + 1);
        SetTriangle(third, ca, ab.Origin, first + 2, point, second + 1);

        int* pending = toCheck;
        (pending[0], pending[1], pending[2]) = (first, second, third);
        PlanePoint centre = points[point];
        for (int count = 3; count > 0;)
        {
            int near = pending[count - 1], twin = all[near].Twin;
            if (twin == 3 || !IsInCircle(centre, all[near].Origin, all[near + 1].Origin, all[Previous(twin)].Origin))
            {
                count--;
                continue;
            }
            int far = twin & ~3;
            HalfEdge left = all[Next(twin)], right = all[Previous(twin)], spoke = all[near + 1];
            all[near] = left;
            all[left.Twin].Twin = near;
            all[near + 1] = new HalfEdge { Origin = right.Origin, Twin = far + 2 };
            SetTriangle(far, right, spoke.Origin, spoke.Twin, point, near + 1);
            all[spoke.Twin].Twin = far + 1;
            pending[count++] = far;
            workLeft--;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetTriangle(int triangle, HalfEdge outer, int secondCorner, int secondTwin, int point, int thirdTwin)
    {
        HalfEdge* all = edges;
        all[triangle] = outer;
        all[outer.Twin].Twin = triangle;
        all[triangle + 1] = new HalfEdge { Origin = secondCorner, Twin = secondTwin };
        all[triangle + 2] = new HalfEdge { Origin = point, Twin = thirdTwin };
    }

    /// <summary>Whether the opposite point lies in the circle through the edge from a to b and the new point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInCircle(PlanePoint centre, int from, int to, int opposite)
    {
        PlanePoint a = points[from] - centre, b = points[to] - centre, d = points[opposite] - centre;
        return a.SquaredLength * d.Cross(b) + b.SquaredLength * a.Cross(d) > d.SquaredLength * a.Cross(b);
    }

    private struct HalfEdge
    {
        public int Origin;

        /// <summary>The same edge in the triangle beyond; 3, which is no half-edge, on the outside.</summary>
        public int Twin;
    }
}
