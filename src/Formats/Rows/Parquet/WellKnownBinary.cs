using System.Globalization;
using static System.Buffers.Binary.BinaryPrimitives;

namespace EuclideanMatching.Formats;

/// <summary>A geometry as GeoParquet stores it: a byte order, a type, and the coordinates.</summary>
internal static class WellKnownBinary
{
    private const int Start = 5, PointBytes = Start + 2 * sizeof(double);

    /// <summary>Sets the row's first two cells. Returns the fault, or null.</summary>
    public static string? SetPoint(ReadOnlySpan<byte> shape, Row row)
    {
        if (shape.Length < Start)
            return "the row has no geometry";
        bool isLittle = shape[0] == 1;
        uint type = isLittle ? ReadUInt32LittleEndian(shape[1..]) : ReadUInt32BigEndian(shape[1..]);
        // The thousands, or the highest bit, say that a height or a measure follows.
        if (type is not (1 or 1001 or 2001 or 3001 or 0x8000_0001) || shape.Length < PointBytes)
            return "the geometry is not a point";
        Span<byte> text = stackalloc byte[32];
        for (int axis = 0; axis < 2; axis++)
        {
            ReadOnlySpan<byte> bytes = shape[(Start + axis * sizeof(double))..];
            double value = isLittle ? ReadDoubleLittleEndian(bytes) : ReadDoubleBigEndian(bytes);
            value.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
            row.Set(axis, text[..length], isStoredNumber: true);
        }
        return null;
    }
}
