using System.Reflection;
using System.Text.RegularExpressions;
using MyPlugin;

namespace EuclideanMatching.Components.Tests;

public sealed partial class TemplateTests
{
    private static readonly string Checkout = typeof(TemplateTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RepositoryRoot").Value!;

    private static readonly string Template = Path.Join(Checkout, "templates", "ematch-plugin");

    [Fact]
    public void The_page_shows_exactly_the_code_that_is_built() => Assert.Equal(
        new[]
        {
            "kinds/improver/src/SwapImprover.cs", "kinds/improver/tests/ImproverTests.cs", "kinds/improver/ematch.json",
            "tests/SolverTests.cs", "../../tests/Components.Tests/Plugins/NearPairs.cs",
        }.Select(file => File.ReadAllText(Path.Join(Template, file)).Replace(nameof(TilePartitioner), nameof(SwapImprover))),
        CodeBlock().Matches(File.ReadAllText(Path.Join(Checkout, "docs", "plugins.md"))).Select(block => block.Groups[1].Value));

    [Fact]
    public void The_sample_of_geometry_pairs_along_its_edges_or_gives_null()
    {
        // With one neighbour each, no edge joins the two groups of three.
        var row = new PointSet([0, 1, 3, 10, 12, 13], dimensions: 1);

        Assert.Null(NearPairs.Find(row, neighbours: 1));
        Assert.Equal([1, 0, 3, 2, 5, 4], NearPairs.Find(row, neighbours: 3)!.Mates.ToArray());
    }

    [Theory]
    [InlineData("", typeof(TilePartitioner))]
    [InlineData("kinds/matcher", typeof(SearchMatcher))]
    [InlineData("kinds/finisher", typeof(SweepFinisher))]
    [InlineData("kinds/improver", typeof(SwapImprover))]
    public Task Each_kind_comes_with_the_snapshot_of_its_solver(string kind, Type component) =>
        Verify(SolverSnapshot.OfConfigured(
            "my-plugin", Path.Join(Template, kind, "ematch.json"), Path.Join(Template, "instances"), new PluginOf(component)))
            .UseDirectory(Path.Join(Template, kind, "tests")).UseFileName("SolverTests.KeepsItsPairs")
            .DisableRequireUniquePrefix();

    [GeneratedRegex("```(?:csharp|json)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    /// <summary>The four components share a name, and here an assembly too.</summary>
    private sealed class PluginOf(Type component) : Assembly
    {
        public override Type[] GetTypes() => [component];
    }
}
