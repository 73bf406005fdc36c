namespace EuclideanMatching.Host.Tests;

[Trait("Category", "Slow")]
public sealed class ErrorTests : IDisposable
{
    private const string Points = "0 0\n1 0\n5 5\n5 6\n";

    private readonly Workbench bench = new();

    public ErrorTests() => bench.Write("points.txt", Points);

    public void Dispose() => bench.Dispose();

    [Fact]
    public Task Bad_usage() => Snapshots.Match(bench.Transcript(
        "frobnicate points.txt",
        "solve",
        "solve --solvr exact points.txt",
        "slove points.txt",
        "solve points.txt -o --json",
        "solve points.txt redis://:secret@127.0.0.1:6379",
        "solve points.txt --threads 0",
        "solve points.txt -w many",
        "solve points.txt --metric taxi",
        "solve points.txt --solver fastest",
        "solve points.txt --finisher blossom",
        "solve points.txt --solver dyer-frieze --certificate proof.txt",
        "solve points.txt --json -o -",
        "generate spiral 10",
        "generate uniform -5"));

    [Fact]
    public async Task Bad_files_lose_nothing()
    {
        bench.Write("nan.txt", "0 0\n1 NaN\n");
        bench.Write("old.csv", "kept");

        await Snapshots.Match(bench.Transcript(
            "solve absent.txt",
            "solve nan.txt -o old.csv",
            "solve points.txt -o ./points.txt",
            "solve points.txt -o nowhere/pairs.csv",
            "solve points.txt --solver exact -o same.csv --certificate same.csv"));

        Assert.Equal(["nan.txt", "old.csv", "points.txt"], bench.Entries);
        Assert.Equal((Points, "kept"), (bench.Read("points.txt"), bench.Read("old.csv")));
    }

    [Theory]
    [InlineData("solve URL --verbose")]
    [InlineData("solve points.txt --plugins URL")]
    [InlineData("solve points.txt --id URL")]
    [InlineData("list --set Matching:Threads=URL")]
    public void A_password_in_the_wrong_place_is_not_repeated(string command)
    {
        (int status, _, string error) = bench.Run(command.Replace("URL", $"redis://:secret{new string('s', 40)}@127.0.0.1:6379"));

        Assert.Equal(2, status);
        Assert.Contains("/***", error, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_verbose_shows_a_stack_trace()
    {
        Assert.DoesNotContain("   at ", bench.Run("solve absent.txt").Error, StringComparison.Ordinal);
        Assert.Contains("   at ", bench.Run("solve absent.txt --verbose").Error, StringComparison.Ordinal);
    }
}
