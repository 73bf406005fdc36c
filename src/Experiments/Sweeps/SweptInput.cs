using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace EuclideanMatching.Experiments;

/// <summary>One of the user's inputs in a sweep.</summary>
/// <param name="Name">Its path as it was typed.</param>
/// <param name="Points">What was read from it.</param>
/// <param name="Fingerprint">Stands for the points in stored trials, so they outlive a move of the file but no change.</param>
public sealed record SweptInput(string Name, InputPoints Points, string Fingerprint)
{
    /// <summary>Stored folders rely on this fingerprint: it must never change.</summary>
    public static SweptInput Of(string name, PointSet points)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{points.Metric} {points.Dimensions} ")));
        double[] coordinates = points.Coordinates.ToArray();
        // A span of all the bytes could be too long.
        foreach (double[] chunk in coordinates.Chunk(4096))
            hash.AppendData(MemoryMarshal.AsBytes(chunk.AsSpan()));
        // The letter keeps a spreadsheet from taking it for a number.
        string fingerprint = "p" + Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
        return new SweptInput(name, new InputPoints(coordinates, points.Dimensions, points.Metric), fingerprint);
    }
}
