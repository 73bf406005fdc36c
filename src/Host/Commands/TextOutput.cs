using System.Text;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>Lines for people on standard output.</summary>
internal static class TextOutput
{
    public static void Write(Invocation invocation, IEnumerable<string> lines)
    {
        OutputFile file = invocation.CreateOutput("-");
        file.Stream.Write(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => SafeText.Of(line.TrimEnd()) + "\n"))));
        file.Commit();
    }
}
