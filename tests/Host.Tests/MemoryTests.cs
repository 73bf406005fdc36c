namespace EuclideanMatching.Host.Tests;

[Trait("Category", "Slow")]
public sealed class MemoryTests : IDisposable
{
    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    /// <summary>The runtime's collector is likeliest to crash at powers of two.</summary>
    [Theory]
    [InlineData("solve points.csv -o old.csv", 4, 8, 16, 32)]
    [InlineData("compare points.csv --report report.html", 8, 32)]
    [InlineData("verify points.csv old.csv", 8, 16)]
    [InlineData("generate uniform 4000000 -o old.csv", 4, 32)]
    public void Too_little_memory_is_bad_input_and_loses_nothing(string command, params int[] mebibytes)
    {
        const string pairs = "row_a,row_b\n1,2\n";
        bench.Write("points.csv", "x,y\n" + string.Concat(Enumerable.Range(0, 1_000_000).Select(x => $"{x},{x % 997}\n")));
        bench.Write("old.csv", pairs);

        foreach (int limit in mebibytes)
        {
            bench.Environment["DOTNET_GCHeapHardLimit"] = $"0x{limit << 20:X}";
            (int status, _, string error) = bench.Run(command);

            Assert.Equal((limit, 2), (limit, status));
            Assert.Matches("^error: .* memory", error);
            Assert.Equal(["old.csv", "points.csv"], bench.Entries);
            Assert.Equal(pairs, bench.Read("old.csv"));
        }
    }

    [Fact]
    public void Memory_that_runs_out_on_a_thread_of_a_component_ends_the_run_alike()
    {
        PluginCompiler.Plugin(bench.PathOf("hungry/Hungry.dll"), PluginCompiler.Finisher("hungry", """
            new System.Threading.Thread(() => System.GC.KeepAlive(new byte[1 << 30])).Start();
            System.Threading.Thread.Sleep(-1);
            return null;
            """));
        bench.Environment["DOTNET_GCHeapHardLimit"] = "0x8000000";

        (int status, _, string error) =
            bench.Run("solve - --plugins hungry --solver strip --finisher hungry -o out.csv", "0 0\n1 0\n");

        Assert.Equal(2, status);
        Assert.Contains("error: There is not enough memory", error);
        Assert.Equal(["hungry"], bench.Entries);
    }
}
