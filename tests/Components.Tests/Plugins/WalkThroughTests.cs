using System.Text.RegularExpressions;

namespace EuclideanMatching.Components.Tests;

public sealed partial class WalkThroughTests
{
    [Fact]
    public void The_page_shows_exactly_the_code_that_is_built() => Assert.Equal(
        new[] { "TilePartitioner.cs", "PartitionerTests.cs", "ematch.json" }.Select(Resource),
        CodeBlock().Matches(Resource("plugins.md")).Select(block => block.Groups[1].Value));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(WalkThroughTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    [GeneratedRegex("```(?:csharp|json)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
