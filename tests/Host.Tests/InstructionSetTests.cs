namespace EuclideanMatching.Host.Tests;

/// <summary>The vector path must give the same pairs on any processor.</summary>
[Trait("Category", "Slow")]
public sealed class InstructionSetTests : IDisposable
{
    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    /// <summary>Few levels make many optimal matchings, so a change in the order of the search would show.</summary>
    [Fact]
    public void Pairs_in_many_dimensions_depend_on_neither_vector_width_nor_threads()
    {
        var random = new Random(1);
        bench.Write("points.txt", string.Concat(Enumerable.Range(0, 1200).Select(_ =>
            string.Join(' ', Enumerable.Range(0, 12).Select(_ => random.Next(4))) + "\n")));
        HashSet<string> results = [];
        foreach ((string? switchedOff, int threads) in new[]
            { (null, 1), (null, 3), ("DOTNET_EnableAVX2", 3), ("DOTNET_EnableHWIntrinsic", 1) })
        {
            bench.Environment.Clear();
            if (switchedOff is not null)
                bench.Environment[switchedOff] = "0";
            Succeeds($"solve points.txt --solver exact --threads {threads} -o pairs.csv --certificate proof.txt");
            Succeeds("verify points.txt pairs.csv --certificate proof.txt");
            results.Add(bench.Read("pairs.csv"));
        }
        Assert.Single(results);
    }

    private void Succeeds(string arguments)
    {
        (int status, string output, string error) = bench.Run(arguments);
        Assert.True(status == 0, $"{arguments}: {output}{error}");
    }
}
