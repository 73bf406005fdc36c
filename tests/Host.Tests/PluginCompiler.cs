using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace EuclideanMatching.Host.Tests;

/// <summary>Builds small plugins and their dependencies, as their authors' compilers would.</summary>
internal static class PluginCompiler
{
    /// <summary>Pairs the points in the order in which they come.</summary>
    public const string InOrder =
        "Matching.FromPairs(points.Count, Enumerable.Range(0, points.Count / 2).Select(at => (2 * at, 2 * at + 1)))";

    private static readonly MetadataReference[] Libraries =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is "System.Private.CoreLib" or "System.Runtime" or "System.Linq"
                or "System.ComponentModel.Annotations" or "System.ComponentModel.Primitives" or "System.ComponentModel"
                or "System.Console"
                or "Microsoft.Extensions.Logging.Abstractions" or "Microsoft.Extensions.DependencyInjection.Abstractions")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static string Contracts => typeof(PointSet).Assembly.Location;

    /// <summary>The source of a finisher with the given statements.</summary>
    public static string Finisher(string name, string body = $"return {InOrder};", string parameters = "", string settings = "null") => $$"""
        [Component("{{name}}", "For a test.", Settings = {{settings}})]
        public class Finisher_{{name.Replace('-', '_')}}({{parameters}}) : IFinisher
        {
            public Matching Finish(PointSet points, MatchingContext context) { {{body}} }
        }

        """;

    /// <summary>Writes a plugin that is built against the real contracts.</summary>
    public static string Plugin(string path, string source, params string[] references) => Library(path, "1.0.0.0", $"""
        using System.Linq;
        using EuclideanMatching;
        using Microsoft.Extensions.Logging;
        {source}
        """, [Contracts, .. references]);

    /// <summary>Writes an assembly that is named after its file, and returns the path.</summary>
    public static string Library(string path, string version, string source, params string[] references)
    {
        var compilation = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(path),
            [CSharpSyntaxTree.ParseText(source),
                CSharpSyntaxTree.ParseText($"[assembly: System.Reflection.AssemblyVersion(\"{version}\")]")],
            [.. Libraries, .. references.Select(reference => MetadataReference.CreateFromFile(reference))],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using FileStream file = File.Create(path);
        EmitResult result = compilation.Emit(file);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return path;
    }
}
