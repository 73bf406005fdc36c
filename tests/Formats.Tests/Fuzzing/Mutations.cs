using System.IO.Compression;
using System.Text;

namespace EuclideanMatching.Formats.Tests;

/// <summary>The damage that files come to: bytes changed, dropped, repeated, inserted, or cut off.</summary>
internal static class Mutations
{
    private static readonly string[] Insertions =
        ["\"", "\n", "\r", ",", ";", " ", "\t", "#", "//", "[", "]", "{", "}", "\\", "\\ud800", "-", "e999", "NaN", "°", "\0",
            "\u001A", "99999999999", "null", "```", "(", ")", "|", "'", ":", "=", "...", "<", ">", "&", "§", "\u00A0"];

    public static byte[] Of(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int left = random.Next(1, 5); left > 0 && bytes.Count > 0; left--)
        {
            int at = random.Next(bytes.Count), length = random.Next(Math.Min(30, bytes.Count - at) + 1), kind = random.Next(9);
            if (kind < 2)
                bytes[at] = (byte)random.Next(256);
            else if (kind < 4)
                bytes.RemoveRange(at, length);
            else if (kind < 5)
                bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
            else if (kind < 8)
                bytes.InsertRange(at, Encoding.UTF8.GetBytes(random.Pick(Insertions)));
            else
                bytes.RemoveRange(at, bytes.Count - at);
        }
        return [.. bytes];
    }

    /// <summary>Damages one part of a workbook and packs it again, so that the damage gets past the zip layer.</summary>
    public static byte[] InsideZip(byte[] original, Random random)
    {
        var file = new MemoryStream();
        file.Write(original);
        using (var archive = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream part = random.Pick(
                [.. archive.Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal))]).Open();
            var content = new MemoryStream();
            part.CopyTo(content);
            part.SetLength(0);
            part.Write(Of(content.ToArray(), random));
        }
        return file.ToArray();
    }
}
