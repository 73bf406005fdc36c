namespace EuclideanMatching.Formats.Tests;

public class FuzzTests
{
    public static TheoryData<string> Formats => [.. Fuzzer.Formats];

    [Theory(Timeout = 120_000)]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Formats))]
    public Task A_mutated_file_ends_in_a_result_or_a_clear_error(string format) => Task.Run(() =>
    {
        int mutants = format switch { "xlsx" => 300, "text" or "json" => 2500, _ => 600 }, refused = 0;
        for (int seed = 0; seed < mutants; seed++)
        {
            (bool isRefused, string? fault) = Fuzzer.Run(format, seed);
            Assert.True(fault is null, fault);
            refused += isRefused ? 1 : 0;
        }
        Assert.InRange(refused, mutants / 20, mutants - mutants / 100);
    });
}
