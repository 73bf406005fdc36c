using System.Text;

namespace EuclideanMatching.Reports;

/// <summary>The files under Assets/, which are embedded in this assembly.</summary>
internal static class Asset
{
    /// <summary>Pictures bring their own font, because servers and containers often have none.</summary>
    public const string Font = "Inter.otf";

    public static byte[] Bytes(string name)
    {
        using Stream stream = typeof(Asset).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name));
}
