using System.Text.RegularExpressions;

namespace EuclideanMatching.Studies.Tests;

public sealed class LibrarySampleTests
{
    [Fact]
    public void The_sample_gives_what_it_says()
    {
        (string Id, double Pupils, string Kind)[] schools =
            [("Ash", 310, "town"), ("Elm", 95, "village"), ("Fir", 120, "village"), ("Oak", 280, "town")];
        var study = new Study
        {
            Ids = [.. schools.Select(school => school.Id)],
            Covariates =
            [
                StudyColumn.Numbers("pupils", schools.Select(school => school.Pupils)) with { Weight = 2 },
                StudyColumn.Category("kind", schools.Select(school => school.Kind)),
            ],
            Arms = ("treatment", "control"),
            Seed = 2026,
        };
        StudyResult result = study.Pair();
        string partnerOfAsh = study.Ids[result.Rows[0].Partner!.Value];   // Oak

        Assert.Equal("Oak", partnerOfAsh);
        Assert.NotEqual(result.Rows[0].Arm, result.Rows[3].Arm);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void The_page_shows_the_sample_that_is_compiled_here()
    {
        string sample =
            Regex.Match(Resource("library.md"), "## Studies\n.*?```csharp\n(.+?)```", RegexOptions.Singleline).Groups[1].Value;
        Assert.NotEmpty(sample);
        Assert.Contains(sample, Resource("LibrarySampleTests.cs").Replace("\n        ", "\n", StringComparison.Ordinal));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(LibrarySampleTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
